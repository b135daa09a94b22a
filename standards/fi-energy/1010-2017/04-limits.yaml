structural_route: {input: flag, means: whether the structural route is taken, default: false}
shared_heat_pipes: {input: flag, means: whether outdoor pipes from one source serve three or more buildings, default: false}
generation: {input: text, means: "where the heat comes from, under energy"}

limit_row:
  <<: &law {clause: 4 §, provenance: secondary, source: Finlex 1010/2017}
  means: use class with its subdivision
  unit: text
  formula: if(energy_use == "detached", if(net_area <= 150 m2, "1a", net_area <= 600 m2, "1b", "1c"), energy_use == "terraced", "1d", use_class)

E_basic_limit:
  <<: *law
  means: limit of the E-value
  unit: kWh/m2
  by: limit_row
  table:
    1a: if(net_area >= 50 m2, (200 - 0.6 * net_area / 1 m2) * 1 kWh/m2, missing("A house under 50 m2 is exempt. Put energy out of scope."))
    1b: (116 - 0.04 * net_area / 1 m2) * 1 kWh/m2
    1c: 92
    1d: 105
    2: 90
    "3, 7": 100
    4: 135
    5: 160
    6: if(net_area <= 1000 m2, 105 kWh/m2, 100 kWh/m2)
    8: 320

timber_allowance: {<<: *law, means: what a massive timber building may exceed the limit by, unit: "%", by: limit_row, table: {1a: 20, "1b, 1c": 15, otherwise: 10}}

E_limit:
  <<: *law
  means: limit of the E-value with its allowances
  unit: kWh/m2
  formula: E_basic_limit * (1 + if(massive_timber, timber_allowance, 0)) + if(limit_row == "1d" and shared_heat_pipes, 5 kWh/m2, 0)

factor_electricity: {<<: &factors {clause: 788/2017 1 §, provenance: secondary, source: Finlex 788/2017}, means: factor of electricity, value: 1.2}
factor_district_heat: {<<: *factors, means: factor of district heat, value: 0.5}
factor_district_cooling: {<<: *factors, means: factor of district cooling, value: 0.28}
factor_fossil_fuel: {<<: *factors, means: factor of fossil fuel, value: 1.0}
factor_renewable_fuel: {<<: *factors, means: factor of renewable fuel, value: 0.5}

most_fireplace_output: {<<: *law, clause: 19 §, means: most that a storing fireplace counts for, unit: kWh, value: 3000}
most_air_pump_output: {<<: *law, clause: 19 §, means: most that an air-to-air heat pump counts for, unit: kWh, value: 3000}

# The structural route, section 33: the same balance against a tighter reference house.
UA_structural:
  <<: &route {<<: *law, clause: 33 §}
  means: conduction of the structural route's reference house
  unit: W/K
  formula: >-
    if(use_class == "1", 0.12 W/m2K, 0.14 W/m2K) * (A_facade_wall + A_window - A_reference_window)
    + 0.70 W/m2K * (A_reference_window + A_door) + 0.07 W/m2K * (A_roof + A_floor_over_air)
    + 0.10 W/m2K * (A_floor - A_floor_over_air + A_wall - A_facade_wall)
H_structural:
  <<: *route
  means: heat loss of that reference house
  unit: W/K
  formula: UA_structural + H_leakage(q50_design = 0.6 m3/hm2) + H_ventilation(recovery_used = 65 %)
structural_fan_power: {<<: *route, means: greatest fan power on that route, unit: kWs/m3, value: 1.5}
structural_systems:
  <<: *route
  means: whether the use and the systems are those of the route
  formula: >-
    one_of(use_class, "1", "2") and ventilation == "supply_and_exhaust"
    and one_of(generation, "district_heat", "ground_source_heat_pump", "air_to_water_heat_pump")

most_U_inside:
  <<: *law
  clause: 27 §, 28 §
  means: greatest U between spaces of different temperatures
  unit: W/m2K
  by: [towards, part_group]
  table:
    cooled_cold: {"window, door": 1.4, otherwise: 0.27}
    semi_warm: {"window, door": 2.8, otherwise: 0.60}

most_fan_power: {<<: *law, clause: 30 §, means: greatest specific fan power, unit: kWs/m3, by: ventilation, table: {supply_and_exhaust: 1.8, exhaust: 0.9}}
reference_recovery: {<<: *law, clause: 26 §, means: heat recovery of the reference house, unit: "%", value: 55}
solid_wall: {<<: *law, clause: 24 §, means: whether the wall has solid timber, formula: given(solid_timber)}
