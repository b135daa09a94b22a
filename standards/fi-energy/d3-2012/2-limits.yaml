log: {input: flag, means: whether the solid timber is logs, default: false}
solid_wall: {<<: &recalled {clause: 2.5.4, provenance: unconfirmed}, means: whether it is a log wall, formula: given(solid_timber) and log}

detached_limit:
  <<: &limit {<<: *recalled, clause: 2.1.4, unit: kWh/m2}
  means: limit of the E-value of a detached house
  by: net_area
  bands:
    - {below: 120 m2, value: 204}
    - {from: 120 m2, to: 150 m2, formula: (372 - 1.4 * net_area / 1 m2) * 1 kWh/m2}
    - {above: 150 m2, to: 600 m2, formula: (173 - 0.07 * net_area / 1 m2) * 1 kWh/m2}
    - {above: 600 m2, value: 130}

E_limit:
  <<: *limit
  means: limit of the E-value
  by: energy_use
  table:
    detached: detached_limit + if(massive_timber, 25 kWh/m2, 0)
    terraced: 150
    flats: 130
    "office, school, sports_hall": 170
    "commercial, hotel": 240
    hospital: 450

factor_electricity: {<<: &factors {clause: 9/2013 1 §, provenance: secondary, source: Finlex 9/2013}, means: factor of electricity, value: 1.7}
factor_district_heat: {<<: *factors, means: factor of district heat, value: 0.7}
factor_district_cooling: {<<: *factors, means: factor of district cooling, value: 0.4}
factor_fossil_fuel: {<<: *factors, means: factor of fossil fuel, value: 1.0}
factor_renewable_fuel: {<<: *factors, means: factor of renewable fuel, value: 0.5}

most_fireplace_output: {<<: *recalled, clause: "4", means: most that a storing fireplace counts for, unit: kWh, value: 2000}
most_air_pump_output: {<<: *recalled, clause: "4", means: most that an air-to-air heat pump counts for, unit: kWh, value: 1000}

most_U:
  <<: *recalled
  clause: 2.4.1
  means: greatest U of a part of the envelope
  unit: W/m2K
  formula: if(one_of(part, "window", "door", "rooflight"), if(zone == "warm", 1.8 W/m2K, 2.8 W/m2K), 0.60 W/m2K)

most_fan_power: {<<: *recalled, clause: 2.6.1, means: greatest specific fan power, unit: kWs/m3, by: ventilation, table: {supply_and_exhaust: 2.0, exhaust: 1.0}}
reference_recovery: {<<: *recalled, clause: 2.6.2, means: heat recovery of the reference house, unit: "%", value: 45}
