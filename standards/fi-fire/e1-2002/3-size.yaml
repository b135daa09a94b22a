size_row:
  <<: &thesis {clause: Table 3.2.1, provenance: secondary, source: Rubel 2018}
  means: row of the table of sizes
  unit: text
  by: table_class
  table:
    P1: P1
    P2: {formula: 'if(residential_or_office, "P2_residential", use_group == "industrial" and storeys == 1, "P2_industrial", "P2_general")'}
    P3: {formula: 'if(use_group == "industrial", "P3_industrial", use_group == "garage", "P3_garage", storeys == 1, "P3_one_storey", "P3_two_storeys")'}

residential_or_office: {<<: *thesis, means: whether it is a residential or office building, formula: 'one_of(use_group, "dwellings", "workplace")'}

most_storeys: {<<: &size {<<: *thesis, by: size_row, table: size.csv}, means: most storeys}
greatest_height: {<<: *size, means: greatest height, unit: m}
greatest_area: {<<: *size, means: greatest gross floor area, unit: m2}

occupant_row: {<<: &people {<<: *thesis, clause: Table 3.2.2}, means: row of the table of occupants, unit: text, formula: 'if(use_group == "garage", "industrial", use_group)'}
occupant_column:
  <<: *people
  means: column of the table of occupants
  unit: text
  formula: >-
    if(storeys == 1, if(table_class == "P2", "P2_one_storey", "P3_one_storey"), table_class == "P2", "P2_two_storeys", "P3_two_storeys")
occupants_tabled: {<<: *people, means: most occupants in classes P2 and P3, by: [occupant_row, occupant_column], table: occupants.csv}
most_occupants: {<<: *people, means: most occupants or places, formula: 'if(table_class == "P1", any_number, occupants_tabled)'}
