self_closing: {input: flag, means: whether the door closes by itself}
dwelling_door: {input: flag, means: whether it is the door of a dwelling, default: false}

EI_row:
  <<: &law {clause: "16 §, Table 6", provenance: secondary, source: Finlex 848/2017}
  means: row of Table 6
  unit: text
  formula: >-
    if(separation == "area_division", if(hazard_class == 2, "hazard_2", "hazard_1"),
    one_of(separation, "roof", "attic_division"), separation,
    below_ground, "basement", fire_height > 56 m, "tower", space == "garage", "garage", "storey")

EI_column: {<<: *law, means: column of Table 6, unit: text, formula: 'if(table_class == "P1", load_group, class_column)'}

EI_plain:
  <<: &table {<<: *law, by: [EI_row, EI_column], table: separation.csv}
  means: separating time without sprinklers
  unit: min
EI_sprinklered: {<<: *table, means: separating time with sprinklers, unit: min}
EI_class: {<<: *table, means: class that the table requires of the materials, unit: text}
EI_tabled: {<<: *law, means: separating time of the table, unit: min, formula: "if(sprinklers, EI_sprinklered, EI_plain)"}

EI_fire_wall:
  <<: *law
  clause: "30 §, Table 9"
  means: time of a fire wall
  unit: min
  by: R_column
  table: {heavy: 240, medium: 180, "light, P2": 120, P3: 60}

# In a deep basement every door needs the full time.
EI_required:
  <<: *law
  clause: 16-17 §
  means: separating time required of this part
  unit: min
  by: separation
  table:
    "compartment, roof, full_time_door": EI_tabled + uncovered_addition
    door: (EI_tabled + uncovered_addition) / if(below_ground and basement_depth > 14 m, 1, 2)
    "area_division, attic_division": EI_tabled
    subdivision: 15
    fire_wall: EI_fire_wall
    facing_wall: {clause: 30 §, formula: 'if(table_class == "P3", 60 min, not_permitted)'}
    balcony_slab: {clause: 21 §, formula: "if(storeys > 2, 30 min, 0)"}
    balcony_wall: {clause: 21 §, formula: "if(storeys > 2, 15 min, 0)"}

separating_class_required:
  <<: *law
  clause: 16 §
  means: class required of this part's separating materials
  unit: text
  formula: >-
    if(separation == "fire_wall", if(table_class == "P1" or table_class == "P2" and fire_height > 14 m, "A1", "none"),
    not one_of(separation, "compartment", "area_division"), "none",
    space == "exit" and table_class == "P1" and storeys > 2, "A2-s1,d0",
    EI_row == "basement" and table_class == "P3" and one_dwelling, "none", EI_class)
