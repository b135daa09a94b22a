fill_class: {input: text, means: class of its insulation and other fill}

R_row:
  <<: &law {clause: "12 §, Table 3", provenance: secondary, source: Finlex 848/2017}
  means: row of Table 3
  unit: text
  formula: >-
    if(location == "lower_basement", "lower_basement",
    storeys <= 2, if(below_ground, "low_basement",
      fire_role == "roof_secondary", "low_roof_secondary",
      storeys == 1 and use_group == "industrial", "low_industrial",
      fire_role == "roof_essential", "low_roof_essential",
      one_of(use_group, "care", "accommodation") or one_of(space_group, "care", "accommodation"), "low_care", "low"),
    fire_height > 56 m, "tower", fire_height > 28 m, "high", below_ground, "tall_basement",
    space != "dwellings" and not town_house, "tall",
    location == "top_storey" and not town_house, "top_storey",
    location == "two_top_storeys" and not town_house, "two_top_storeys",
    town_house and one_of(space, "dwellings", "sauna", "attic"), "town_house", "tall")

R_column: {<<: *law, means: column of Table 3, unit: text, formula: 'if(table_class == "P1", load_group, table_class)'}

R_plain:
  <<: &table {<<: *law, by: [R_row, R_column], table: resistance.csv}
  means: load-bearing time without sprinklers
  unit: min
R_sprinklered: {<<: *table, means: load-bearing time with sprinklers, unit: min}
frame_class: {<<: *table, means: class required of the bearing materials, unit: text}
frame_fill_class: {<<: *table, means: class required of insulation and fill, unit: text}

R_tabled:
  <<: *law
  means: load-bearing time of the frame, with the notes to the table
  unit: min
  formula: >-
    if(tall_P2 and R_row == "tall" and load_rank > 1, 90 min,
    R_row == "low_industrial" and (table_class == "P2" or table_class == "P1" and sprinklers)
      and given(material_class) and class_met(offered = material_class, demanded = "A2-s1,d0"), 15 min,
    sprinklers, R_sprinklered, R_plain)

R_required_here:
  <<: *law
  clause: 12 §
  means: load-bearing time required of this part
  unit: min
  by: fire_role
  table:
    attic_roof: 0
    balcony: R_tabled / 2
    stair: if(location == "lower_basement", 60 min, table_class == "P3", 0, 30 min)
    otherwise: R_tabled + uncovered_addition

bearing_class_required:
  <<: *law
  clause: 12 §
  means: class required of this part's bearing materials
  unit: text
  formula: >-
    if(fire_role == "attic_roof", "none", fire_role == "stair" and table_class == "P1" and storeys > 2, "A2-s1,d0", frame_class)
