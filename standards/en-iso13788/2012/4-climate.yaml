month: {input: number, means: "the month, from 1 to 12"}
theta: {input: degC, means: a temperature}

month_length:
  <<: &method {clause: "4.2", provenance: secondary, source: ph-navigator}
  means: length of the month
  unit: d
  by: month
  table: {2: 28, "4, 6, 9, 11": 30, otherwise: 31}

p_sat_water: {<<: *method, clause: Annex E, means: saturation pressure over water, unit: Pa, formula: 610.5 Pa * exp(17.269 * theta / (237.3 degC + theta))}
p_sat:
  <<: *method
  clause: Annex E
  means: saturation pressure; below freezing, over ice
  unit: Pa
  formula: if(theta >= 0 degC, p_sat_water, 610.5 Pa * exp(21.875 * theta / (265.5 degC + theta)))

theta_e: {<<: *method, means: mean outdoor temperature of the month, unit: degC, national: true, signed: true, formula: 'missing("No monthly climate is known for this basis. Add one in a pack.")'}
humidity_e: {<<: *method, means: "mean outdoor relative humidity, over water", unit: "%", national: true, formula: 'missing("No monthly climate is known for this basis. Add one in a pack.")'}

p_e: {<<: *method, means: outdoor vapour pressure, unit: Pa, formula: "min(humidity_e * p_sat_water(theta = theta_e), p_sat(theta = theta_e))"}

# A ventilated roof shields the construction from the night sky.
theta_outer:
  <<: *method
  means: temperature outside the construction
  unit: degC
  formula: theta_e - if(part == "roof" and not ventilated, 2 K, 0)

theta_i: {<<: *method, clause: "4.3", means: indoor temperature, unit: degC, value: 20, provenance: unconfirmed}
pressure_excess: {<<: *method, clause: Annex A, means: indoor over outdoor vapour pressure in dwellings, unit: Pa, by: theta_e, points: {0 degC: 640, 20 degC: 100}, outside: nearest}
p_i: {<<: *method, clause: "4.3", means: indoor vapour pressure, unit: Pa, formula: p_e + pressure_excess}
