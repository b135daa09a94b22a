compartment_plain: &compartments
  <<: &law {provenance: secondary, source: Finlex 927/2020}
  by: [compartment_row, class_column]
  table: compartments.csv
compartment_sprinklered: *compartments
largest_floor_void: {<<: *law, value: 800}

EI_plain: &separation {<<: *law, by: [EI_row, EI_column], table: separation.csv}
EI_sprinklered: *separation
EI_class: *separation

dense_walls_exempt:
  <<: *law
  formula: storeys <= 2 and wall_density >= 350 kg/m3 and class_met(offered = structure_class, demanded = "D-s2,d2")

"cladding_required[P1_high]": {<<: *law, value: "A2-s1,d0"}

highest_P3_floor: {<<: *law, clause: "33 §, Table 11", means: greatest height of the top habitable floor in a P3 dwelling, unit: m, value: 4.5}
