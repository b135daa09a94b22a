hazard_class: {input: number, means: "hazard class of production and storage, under fire_safety"}
dwelling_count: {input: number, means: dwellings in the building}
stacked_dwellings: {input: flag, means: whether different dwellings lie above each other}
use_on_ground_storey_only: {input: flag, means: whether the main use keeps to the ground storey, default: false}

one_dwelling:
  <<: &law {clause: 8 §, provenance: secondary, source: Finlex 848/2017}
  means: whether the building is a single dwelling
  formula: given(dwelling_count) and dwelling_count == 1

town_house:
  <<: *law
  means: whether it is a low residential building in which each dwelling spans all storeys
  formula: >-
    use_group == "dwellings" and storeys <= 4 and fire_height <= 14 m
    and (one_dwelling or given(stacked_dwellings) and not stacked_dwellings)

tall_P2: {<<: *law, means: whether it is a P2 building of more than two storeys, formula: table_class == "P2" and storeys > 2}
class_column: {<<: *law, means: column of the tables, unit: text, formula: 'if(tall_P2, "P2_tall", table_class == "P2", "P2_low", table_class)'}

size_row:
  <<: *law
  means: row of Tables 1a and 1b
  unit: text
  by: table_class
  table:
    P1: P1
    P2:
      formula: >-
        if(use_group == "industrial" and (storeys == 1 or hazard_class == 2), "P2_industrial",
        storeys <= 2 or one_of(use_group, "industrial", "garage"), "P2_general",
        town_house, "P2_town_house", use_group == "assembly", "P2_tall_assembly", "P2_tall_residential")
    P3:
      formula: >-
        if(main_use == "crop_dryer", "P3_crop_dryer", use_group == "industrial", "P3_industrial",
        use_group == "garage", "P3_garage", use_group == "care", "P3_care", storeys == 1, "P3_one_storey", "P3_two_storeys")

most_storeys:
  <<: &size {<<: *law, clause: "8 §, Tables 1a and 1b", by: size_row, table: size.csv}
  means: most storeys
greatest_height: {<<: *size, means: greatest height, unit: m}
area_plain: {<<: *size, means: greatest gross floor area without sprinklers, unit: m2}
area_sprinklered: {<<: *size, means: greatest gross floor area with sprinklers, unit: m2}
greatest_area: {<<: *law, means: greatest gross floor area, unit: m2, formula: "if(sprinklers, area_sprinklered, area_plain)"}

occupant_row: {<<: *law, means: row of Table 2, unit: text, formula: 'if(use_group == "garage", "industrial", use_group)'}
occupant_column:
  <<: *law
  means: column of Table 2
  unit: text
  formula: >-
    if(tall_P2, "P2_tall",
    storeys == 1 or use_on_ground_storey_only, if(table_class == "P2", "P2_one_storey", "P3_one_storey"),
    table_class == "P2", "P2_two_storeys", "P3_two_storeys")
occupants_plain:
  <<: &occupants {<<: *law, clause: "8 §, Table 2", by: [occupant_row, occupant_column], table: occupants.csv}
  means: most occupants without sprinklers
occupants_sprinklered: {<<: *occupants, means: most occupants with sprinklers}
most_occupants: {<<: *law, means: most occupants or places, formula: 'if(table_class == "P1", any_number, sprinklers, occupants_sprinklered, occupants_plain)'}
