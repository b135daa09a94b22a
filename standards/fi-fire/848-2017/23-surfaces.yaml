floor_class: {input: text, means: class of the flooring}

surface_row:
  <<: &law {clause: "23 §, Table 7", provenance: secondary, source: Finlex 848/2017}
  means: row of Table 7
  unit: text
  by: space
  table:
    "dwellings, sauna": dwellings
    "assembly, school, nursery, nursery_24h, day_care": {formula: 'if(area <= 300 m2, "small_assembly", "assembly")'}
    "shop, exhibition": {formula: 'if(area <= 300 m2, "small_assembly", "shop")'}
    "production, storage, crop_dryer, greenhouse": {formula: 'if(hazard_class == 2, "hazard_2", "hazard_1")'}
    "residents_storage, store": hazard_1
    "garage, workshop": {formula: 'if(not below_ground and area <= if(use_group == "garage", 1000 m2, 60 m2), "small_garage", "garage")'}
    otherwise: {formula: space}

walls_plain:
  <<: &table {<<: *law, by: [surface_row, table_class], table: surfaces.csv, unit: text}
  means: class of walls without sprinklers
walls_sprinklered: {<<: *table, means: class of walls with sprinklers}
ceilings_plain: {<<: *table, means: class of ceilings without sprinklers}
ceilings_sprinklered: {<<: *table, means: class of ceilings with sprinklers}
floors_plain: {<<: *table, means: class of floors without sprinklers}
floors_sprinklered: {<<: *table, means: class of floors with sprinklers}

walls_required: {<<: *law, means: class required of the walls, unit: text, formula: "if(sprinklers, walls_sprinklered, walls_plain)"}
ceilings_required: {<<: *law, means: class required of the ceilings, unit: text, formula: "if(sprinklers, ceilings_sprinklered, ceilings_plain)"}
floors_required: {<<: *law, means: class required of the floors, unit: text, formula: "if(sprinklers, floors_sprinklered, floors_plain)"}

basement_surfaces: {<<: *law, means: class required of a basement's walls and ceilings, unit: text, formula: walls_required(surface_row = "basement")}
basement_floors: {<<: *law, means: class required of a basement's floors, unit: text, formula: floors_required(surface_row = "basement")}
