part: {input: text, means: what the part of the envelope is}
towards: {input: text, means: what is on its other side, default: outside}
material: {input: text, means: what the layer is made of}
thickness: {input: mm, means: thickness of the layer}
conductivity: {input: W/mK, means: declared conductivity of the layer}
openings: {input: mm2/m, means: openings of the air layer to the outside, default: 0}
stud_share: {input: "%", means: share of the layer that studs take}
stud_material: {input: text, means: what the studs are made of, default: softwood}

part_group:
  <<: &becalib {clause: "5.2", provenance: secondary, source: becalib}
  means: the sum in which the part counts
  unit: text
  by: part
  table:
    "wall, wall_against_ground": wall
    "roof, rooflight": roof
    "floor_on_ground, floor_over_crawl_space, floor_over_air": floor
    window: window
    door: door

heat_flow: {<<: *becalib, means: direction of the heat flow, unit: text, by: part_group, table: {roof: up, floor: down, otherwise: horizontal}}
R_si: {<<: *becalib, means: resistance of the inner surface, unit: m2K/W, by: heat_flow, table: {up: 0.10, horizontal: 0.13, down: 0.17}}
R_se: {<<: *becalib, means: resistance of the outer surface, unit: m2K/W, formula: 'if(towards == "outside", 0.04 m2K/W, R_si)'}

R_se_ventilated: {<<: *becalib, clause: 5.3.4, means: "resistance of the surface against a ventilated air layer, as for still air", unit: m2K/W, formula: R_si}

layer_kind:
  <<: *becalib
  clause: "5"
  means: how the layer resists heat
  unit: text
  by: material
  table:
    "softwood, clt, plywood, osb, fibreboard, gypsum, dense_gypsum, concrete, brick, steel, stainless_steel": solid
    "mineral_wool, cellulose, eps, xps, pur, other": solid
    "polyethylene, breather_sheet, membrane": membrane
    "air, ventilated_air": air
    "roof_space_bare_tiles, roof_space_sheet, roof_space_low_emissivity, roof_space_boarded": roof_space

# Where the source gives a range, the table has the end that loses the most heat.
conductivity_tabled: {clause: EN ISO 10456 Table 3, means: design conductivity, unit: W/mK, by: material, table: materials.csv}
mu_dry: {clause: EN ISO 10456 Table 3, means: vapour resistance factor when dry, by: material, table: materials.csv}
mu_wet: {clause: EN ISO 10456 Table 3, means: vapour resistance factor when wet, by: material, table: materials.csv}

lambda: {<<: *becalib, clause: "5.1", means: conductivity of the layer, unit: W/mK, formula: "if(given(conductivity), conductivity, conductivity_tabled)"}
lambda_stud: {<<: *becalib, clause: "5.1", means: conductivity of its studs, unit: W/mK, formula: conductivity_tabled(material = stud_material)}

R_air: {<<: *becalib, clause: 5.3.2, means: resistance of a closed air layer, unit: m2K/W, by: [heat_flow, thickness], table: air-layers.csv, interpolate: [thickness]}

R_layer:
  <<: *becalib
  clause: "5.1"
  means: resistance of the layer between its studs
  unit: m2K/W
  by: layer_kind
  table:
    solid: thickness / lambda
    membrane: 0
    air: if(ventilated_share == 1, 0, R_air)
    roof_space:
      clause: 5.4.2
      provenance: unconfirmed
      by: material
      table: {roof_space_bare_tiles: 0.06, roof_space_sheet: 0.2, "roof_space_low_emissivity, roof_space_boarded": 0.3}

R_stud: {<<: *becalib, clause: "5.1", means: resistance of the layer through a stud, unit: m2K/W, formula: thickness / lambda_stud}

ventilated_share:
  clause: 5.3.3
  means: from 0 for a closed layer to 1 for a well ventilated air layer
  by: material
  table:
    ventilated_air: 1
    air: {by: openings, points: {500 mm2/m: 0, 1500 mm2/m: 1}, outside: nearest}
    otherwise: 0
  provenance: secondary
  source: python-hvac

insulating: {<<: &recalled {clause: Annex D, provenance: unconfirmed}, means: whether the layer is insulation, formula: layer_kind == "solid" and lambda <= 0.07 W/mK}
bridged_by_metal: {<<: *recalled, clause: 6.2.1, means: whether metal studs cross the layer, formula: given(stud_share) and lambda_stud > 10 W/mK}
airtight: {<<: *recalled, means: whether the layer can serve as an air barrier, formula: 'one_of(material, "polyethylene", "membrane", "clt", "concrete", "plywood", "osb", "pur", "steel")'}
ventilating: {<<: *recalled, clause: 5.3.4, means: whether outdoor air flows freely through the layer, formula: ventilated_share == 1 or layer_kind == "roof_space"}
