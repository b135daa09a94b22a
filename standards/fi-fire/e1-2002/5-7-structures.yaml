compartment_row:
  <<: &recalled {clause: Table 5.2.1, provenance: unconfirmed}
  means: row of the table of compartments
  unit: text
  formula: >-
    if(one_of(space_group, "industrial", "garage"), space_group, below_ground, "basement",
    one_of(space_group, "accommodation", "care"), if(sleeping, "sleeping", "care_other"), space_group == "attic", "attic", "public")

largest_compartment:
  <<: *recalled
  means: largest compartment
  unit: m2
  by: [compartment_row, table_class]
  table:
    "sleeping, basement": {"P1, P2": 800, P3: 400}
    care_other: {"P1, P2": 1600, P3: 400}
    public: {"P1, P2": 2400, P3: 400}
    attic: {"P1, P2": 1600, P3: as_below}
    "industrial, garage": missing("What E1 allows in production, storage and garages was not established. Supply largest_compartment with set.")

R_row:
  <<: &thesis {clause: Table 6.2.1, provenance: secondary, source: Rubel 2018}
  means: row of the table of load-bearing times
  unit: text
  formula: >-
    if(location == "lower_basement", "lower_basement",
    storeys <= 2, if(below_ground, "low_basement", fire_role == "roof_secondary", "low_roof_secondary",
      fire_role == "roof_essential", "low_roof_essential", one_of(use_group, "care", "accommodation"), "low_care", "low"),
    storeys > 8, "high", residential_rows_apply, if(below_ground, "residential_basement", "residential"), "tall")

residential_rows_apply: {<<: *thesis, means: whether the rows of residential and office buildings apply, formula: residential_or_office and storeys <= 4}
R_column: {<<: *thesis, means: column of that table, unit: text, formula: 'if(table_class == "P1", load_group, table_class)'}
R_tabled: {<<: *thesis, means: load-bearing time of the frame, unit: min, by: [R_row, R_column], table: resistance.csv}
frame_class: {<<: *recalled, clause: Table 6.2.1, means: class required of the bearing materials, unit: text, by: [R_row, R_column], table: resistance.csv}
bearing_class_required: {<<: *recalled, clause: Table 6.2.1, means: class required of this part's bearing materials, unit: text, formula: 'if(fire_role == "attic_roof", "none", frame_class)'}

R_required_here:
  <<: *thesis
  means: load-bearing time required of this part
  unit: min
  by: fire_role
  table: {attic_roof: 0, balcony: R_tabled / 2, otherwise: R_tabled}

EI_row:
  <<: &separating {<<: *thesis, clause: Table 7.2.1}
  means: row of the table of separating times
  unit: text
  formula: >-
    if(separation == "fire_wall", "fire_wall", below_ground, "basement",
    separation == "attic_division" or space_group == "attic", "attic", "storey")
EI_column: {<<: *separating, means: column of that table, unit: text, formula: 'if(table_class == "P1", load_group, table_class == "P3", "P3", storeys > 2, "P2_tall", "P2_low")'}
EI_tabled: {<<: *separating, means: separating time of the table, unit: min, by: [EI_row, EI_column], table: separation.csv}

EI_required:
  <<: *separating
  means: separating time required of this part
  unit: min
  by: separation
  table:
    "compartment, roof, full_time_door, attic_division": EI_tabled
    fire_wall: {clause: Table 9.2.2, formula: EI_tabled}
    door: {formula: EI_tabled / 2, provenance: unconfirmed}
    subdivision: 15
    otherwise: missing("What E1 asks of such a part was not established. Supply EI_required with set.")
