storeys: {input: number, means: "storeys, under building"}
zone: {input: text, means: whether the spaces are warm or semi-warm, default: warm}
has_semi_warm: {input: flag, means: whether some spaces are semi-warm, default: false}
building_closed: {input: flag, means: whether the envelope of both zones together can hold the building}
storey_area: {input: m2, means: "floor area of the storeys above the ground, under energy"}
semi_warm_net_area: {input: m2, means: "net area of the semi-warm spaces, under energy"}
semi_warm_storey_area: {input: m2, means: "storey area of the semi-warm spaces, under energy"}
solid_timber: {input: mm, means: mean thickness of the solid timber}
q50: {input: m3/hm2, means: "air permeability, or n50, under energy"}
n50: {input: 1/h, means: air changes at 50 Pa}
volume: {input: m3, means: "heated air volume, under energy"}
q50_assured: {input: flag, means: whether the air tightness is measured or quality-assured, default: false}
q50_design: {input: m3/hm2, means: air permeability that the heat loss is found with}
ventilation: {input: text, means: "kind of ventilation, under energy"}
heat_recovery: {input: "%", means: "annual heat recovery, under energy"}
recovery_excused: {input: flag, means: whether recovery is not asked for, default: false}
fan_power: {input: kWs/m3, means: "specific fan power, under energy"}

A_wall: {input: m2, means: area of the walls}
UA_wall: {input: W/K, means: conduction of the walls}
A_window: {input: m2, means: area of the windows}
UA_window: {input: W/K, means: conduction of the windows}
A_door: {input: m2, means: area of the doors}
UA_door: {input: W/K, means: conduction of the doors}
A_roof: {input: m2, means: area of the roofs}
UA_roof: {input: W/K, means: conduction of the roofs}
A_floor: {input: m2, means: area of the floors}
UA_floor: {input: W/K, means: conduction of the floors}
UA_reference_wall: {input: W/K, means: conduction of the walls at the reference U}
UA_reference_window: {input: W/K, means: conduction of the windows at the reference U}
UA_reference_door: {input: W/K, means: conduction of the doors at the reference U}
UA_reference_roof: {input: W/K, means: conduction of the roofs at the reference U}
UA_reference_floor: {input: W/K, means: conduction of the floors at the reference U}
A_facade_wall: {input: m2, means: area of the walls above the ground}
A_floor_over_air: {input: m2, means: area of the floors over outdoor air}
UA_reference_facade: {input: W/K, means: conduction of those walls at the reference U}
A_solid_timber: {input: m2, means: area of the walls of solid timber}
V_solid_timber: {input: m3, means: volume of their solid timber}

# One part. A rooflight counts as roof in the reference house, whose windows are all in its walls.

reference_column:
  <<: &law {clause: 24 §, provenance: secondary, source: Finlex 1010/2017}
  means: column of the reference values
  unit: text
  formula: if(energy_use == "holiday_house", "holiday", zone)

massive_wall: {<<: *law, means: whether the wall takes the value of massive timber, formula: 'solid_wall and solid_timber >= if(reference_column == "holiday", 130 mm, 180 mm)'}
U_massive: {<<: *law, means: reference U of a massive timber wall, unit: W/m2K, by: reference_column, table: {warm: 0.40, semi_warm: 0.60, holiday: 0.80}}

U_tabled:
  <<: *law
  means: reference U, which is no limit on a single part
  unit: W/m2K
  by: [part, reference_column]
  table:
    wall: {warm: 0.17, semi_warm: 0.26, holiday: 0.24}
    "roof, rooflight, floor_over_air": {warm: 0.09, semi_warm: 0.14, holiday: 0.15}
    floor_over_crawl_space: {warm: 0.17, semi_warm: 0.26, holiday: 0.19}
    "floor_on_ground, wall_against_ground": {warm: 0.16, semi_warm: 0.24, holiday: 0.24}
    "window, door": {warm: 1.0, semi_warm: 1.4, holiday: 1.4}

reference_conductance: {<<: *law, means: conduction at the reference U, unit: W/K, formula: 'if(part == "wall" and massive_wall, U_massive, U_tabled) * part_area'}
facade_wall_area: {<<: *law, means: area of the wall if it is above the ground, unit: m2, formula: 'if(part == "wall", part_area, 0)'}
floor_over_air_area: {<<: *law, means: area of the floor if it is over outdoor air, unit: m2, formula: 'if(part == "floor_over_air", part_area, 0)'}
facade_conductance: {<<: *law, means: its conduction at the reference U, unit: W/K, formula: 'if(part == "wall", reference_conductance, 0)'}
solid_timber_area: {<<: *law, means: area of the wall if it is of solid timber, unit: m2, formula: "if(solid_wall, facade_wall_area, 0)"}
solid_timber_volume: {<<: *law, means: volume of its solid timber, unit: m3, formula: "if(solid_wall, solid_timber * facade_wall_area, 0)"}

# The building, or one zone of it.

massive_timber:
  <<: *law
  clause: 2 §
  means: whether the external walls are mainly of solid timber that is thick enough on average
  formula: A_solid_timber > A_facade_wall / 2 and V_solid_timber >= 180 mm * A_solid_timber

A_envelope: {<<: *law, means: area of the envelope, unit: m2, formula: A_wall + A_window + A_door + A_roof + A_floor}

# Not law, but geometry: a basement may add a storey, and half the walls may be shared with a neighbour.
envelope_closed:
  <<: *law
  means: whether the envelope that is described is large enough to hold the building
  formula: >-
    if(has_semi_warm, A_wall > 0 and building_closed, A_window > 0 and min(A_roof, A_floor) >= net_area / (storeys + 1)
    and A_wall + A_window + A_door >= 2 * sqrt(net_area / (storeys + 1)) * 2.4 m * storeys)

zone_net_area: {<<: *law, means: net area of the zone, unit: m2, formula: 'if(zone == "semi_warm", semi_warm_net_area, has_semi_warm, net_area - semi_warm_net_area, net_area)'}
zone_storey_area: {<<: *law, means: storey area of the zone, unit: m2, formula: 'if(zone == "semi_warm", semi_warm_storey_area, has_semi_warm, storey_area - semi_warm_storey_area, storey_area)'}
A_reference_window: {<<: *law, means: window area of the reference house, unit: m2, formula: "min(0.15 * zone_storey_area, 0.5 * (A_facade_wall + A_window + A_door))"}

UA_design: {<<: *law, means: conduction as designed, unit: W/K, formula: UA_wall + UA_window + UA_door + UA_roof + UA_floor}

# What the reference house has less of window, it has more of wall.
UA_reference:
  <<: *law
  means: conduction of the reference house
  unit: W/K
  formula: >-
    UA_reference_wall + UA_reference_door + UA_reference_roof + UA_reference_floor + U_tabled(part = "window") * A_reference_window
    + if(A_facade_wall > 0, UA_reference_facade / A_facade_wall * (A_window - A_reference_window), 0)

air_heat_capacity: {<<: &air {<<: *law, clause: 25-26 §}, means: heat capacity of air per volume, unit: J/m3K, value: 1200}
most_q50: {<<: *air, clause: 27 §, means: greatest air permeability, unit: m3/hm2, value: 4}
reference_q50: {<<: *air, means: air permeability of the reference house, unit: m3/hm2, value: 2}
q50_declared: {<<: *air, means: air permeability as declared, unit: m3/hm2, formula: "if(given(n50), n50 * volume / A_envelope, q50)"}

q50_used:
  <<: *air
  clause: 17 §
  means: air permeability to calculate with; below the limit only where it is assured
  unit: m3/hm2
  formula: if(not given(q50) and not given(n50), most_q50, q50_assured, q50_declared, max(q50_declared, most_q50))

storey_factor: {<<: *air, clause: 17 §, means: factor x of the leakage flow, by: storeys, table: {1: 35, 2: 24, "3, 4": 20, otherwise: 15}}
H_leakage: {<<: *air, means: heat loss by leakage, unit: W/K, formula: air_heat_capacity * q50_design * A_envelope / storey_factor}

recovery_used: {<<: *air, means: annual heat recovery, unit: "%", formula: 'if(ventilation == "natural" or ventilation == "exhaust" and not given(heat_recovery), 0, heat_recovery)'}
H_ventilation: {<<: *air, means: heat loss by ventilation, unit: W/K, formula: air_heat_capacity * outdoor_air * zone_net_area * running_share * (1 - recovery_used)}

H_design:
  <<: &balance {<<: *law, clause: 23 §, unit: W/K}
  means: heat loss as designed; of a holiday house, through its envelope alone
  formula: UA_design + if(energy_use == "holiday_house", 0, H_leakage + H_ventilation)

H_reference:
  <<: *balance
  means: heat loss of the reference house
  formula: >-
    UA_reference + if(energy_use == "holiday_house", 0, H_leakage(q50_design = reference_q50)
    + H_ventilation(recovery_used = if(ventilation == "natural" or recovery_excused, 0, reference_recovery)))
