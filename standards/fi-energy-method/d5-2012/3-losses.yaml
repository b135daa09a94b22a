month: {input: number, means: "the month, from 1 to 12"}
UA_to_air: {input: W/K, means: conduction against outdoor air}
UA_to_ground: {input: W/K, means: conduction against the ground}
psi_length: {input: W/K, means: loss through the thermal bridges}
wall_type: {input: text, means: "the kind of walls, under energy"}
junction: {input: text, means: "what meets at the junction, or its psi"}
length: {input: m, means: length of the junction}
psi: {input: W/mK, means: declared linear transmittance}

hours: {<<: &weather {clause: Annex 1, provenance: secondary, source: E_luku; erite-energia, by: month, table: weather-zone1.csv}, means: length of the month, unit: h}
T_out: {<<: *weather, means: outdoor temperature in climate zone I, unit: degC, signed: true}
ground_offset: {<<: *weather, means: ground temperature over its annual mean, unit: K, signed: true}

T_ground: {<<: &method {clause: "3", provenance: secondary, source: E_luku; erite-energia}, means: temperature of the ground under a floor, unit: degC, formula: 5.57 degC + 5 K + ground_offset}
degree_hours: {<<: *method, means: temperature difference times time, unit: Kh, formula: (T_set - T_out) * hours}

# A declared U, like one with the soil in it, goes with the outdoor air. Only that of the bare floor goes with the ground.
on_ground_temperature: {<<: *method, means: whether its U leaves the soil out, formula: part == "floor_on_ground" and not given(U) and not soil_counts}
conductance_to_ground: {<<: *method, means: conduction against the ground, unit: W/K, formula: "if(on_ground_temperature, conductance, 0)"}
conductance_to_air: {<<: *method, means: conduction against outdoor air, unit: W/K, formula: 'if(on_ground_temperature, 0, part == "floor_over_crawl_space", 0.9 * conductance, conductance)'}

psi_column: {<<: &recalled {clause: "3", provenance: unconfirmed}, means: column of the table of junctions, unit: text, by: wall_type, table: {timber_frame: timber_frame, log: log, concrete: concrete, other: other}}
psi_tabled:
  <<: *recalled
  means: linear transmittance of the junction, with a timber roof
  unit: W/mK
  by: [junction, psi_column]
  table:
    roof: {timber_frame: 0.05, log: 0.04, concrete: 0.04, other: 0.3}
    intermediate_floor: {timber_frame: 0.05, log: 0, concrete: 0, other: 0.2}
    slab_on_ground: {timber_frame: 0.10, log: 0.11, concrete: 0.24, other: 0.5}
    floor_over_crawl_space: {timber_frame: 0.06, log: 0.09, concrete: 0.28, other: 0.5}
    outer_corner: {timber_frame: 0.04, log: 0.05, concrete: 0.06, other: 0.1}
    inner_corner: {timber_frame: -0.04, log: -0.05, concrete: -0.06, other: -0.1}
    opening_in_line: {"timber_frame, log, concrete": 0.04, other: 0.2}
    opening: {"timber_frame, log": 0.07, concrete: 0.15, other: 0.2}
junction_loss: {<<: *method, means: loss through the junction, unit: W/K, formula: "if(given(psi), psi, psi_tabled) * length"}

Q_conduction: {<<: *method, means: heat conducted, unit: kWh, formula: (UA_to_air + psi_length) * degree_hours + UA_to_ground * (T_set - T_ground) * hours}
Q_leakage: {<<: *method, means: heat lost by leakage, unit: kWh, formula: H_leakage(q50_design = q50_used) * degree_hours}

idle_air: {<<: *method, means: outdoor air outside the hours of use, unit: l/sm2, value: 0.15, source: Finlex 1010/2017}
mean_flow: {<<: *method, means: mean air flow over the week, unit: m3/s, formula: (outdoor_air * running_share + idle_air * (1 - running_share)) * net_area}
summer: {<<: *recalled, means: whether recovery and the air heater are off, formula: month == 7 or month == 8}
T_supply_set: {<<: *method, means: set temperature of the supply air, unit: degC, value: 18, source: ara-etp}
fan_warming: {<<: *method, means: warming of the air in the fan, unit: K, value: 0.5}
T_recovered: {<<: *method, means: temperature after the heat recovery, unit: degC, formula: T_out + recovery_used * (T_set - T_out)}
T_supply:
  <<: *method
  means: temperature at which the air enters the rooms
  unit: degC
  formula: if(ventilation != "supply_and_exhaust", T_out, summer, T_out + fan_warming, T_supply_set)

Q_air_heater:
  <<: *method
  means: heating of the supply air
  unit: kWh
  formula: if(ventilation != "supply_and_exhaust" or summer, 0, max(0, air_heat_capacity * mean_flow * (T_supply_set - fan_warming - T_recovered) * hours))
Q_air: {<<: *method, means: warming of the incoming air in the rooms, unit: kWh, formula: air_heat_capacity * mean_flow * (T_set - T_supply) * hours}
Q_space: {<<: *method, means: heat lost from the rooms, unit: kWh, formula: Q_conduction + Q_leakage + Q_air}
