facing: {input: text, means: where the window faces}
g_normal: {input: number, means: solar transmittance of the glazing, default: 0.6}
shading: {input: number, means: share of the sun that frame and shading let through, default: 0.5}
Q_sun: {input: kWh, means: sun through all windows}
thermal_mass: {input: text, means: weight of the construction, default: light}

radiation: {clause: Annex 1, means: sun on the face in the month, unit: kWh/m2, by: [facing, month], table: radiation-zone1.csv, provenance: secondary, source: E_luku; erite-energia}

sun_through:
  <<: &method {clause: "5", provenance: secondary, source: E_luku; erite-energia}
  means: sun through the window
  unit: kWh
  formula: if(one_of(part, "window", "rooflight"), radiation * part_area * shading * 0.9 * g_normal, 0)

use_share: {<<: *method, means: share of the week in use, formula: daily_use / 24 h * weekly_days / 7}
P_electric: {<<: *method, means: mean power of lighting and appliances, unit: W, formula: (lighting * lighting_factor + appliances * use_factor) * use_share * net_area}
P_people: {<<: *method, means: mean heat from people, unit: W, formula: people * use_factor * use_share * net_area}
Q_gain: {<<: *method, means: heat gains, unit: kWh, formula: (P_electric + P_people + hot_water_gain / 1 a) * hours + Q_sun}

heat_capacity:
  clause: "5"
  means: effective heat capacity per net area
  unit: Wh/m2K
  by: [use_class, thermal_mass]
  table:
    1: {light: 40, medium: 70, heavy: 200}
    2: {light: 40, medium: 160, heavy: 220}
    otherwise: {light: 70, medium: 110, heavy: 160}
  provenance: unconfirmed

gain_ratio: {<<: *method, means: gains over losses, formula: Q_gain / Q_space}
time_constant: {<<: *method, means: time constant of the building, unit: h, formula: heat_capacity * net_area * degree_hours / Q_space}
a_gain: {<<: *method, means: exponent of the use of gains, formula: 1 + time_constant / 15 h}

# Above a ratio of 1 the same expression is divided through, so that a high power cannot overflow.
eta_gain:
  <<: *method
  means: share of the gains that is used
  formula: >-
    if(gain_ratio == 1, a_gain / (a_gain + 1), gain_ratio < 1, (1 - gain_ratio^a_gain) / (1 - gain_ratio^(a_gain + 1)),
    (gain_ratio^-a_gain - 1) / (gain_ratio^-a_gain - gain_ratio))
  source: energiberegning

Q_gain_used: {<<: *method, means: gains that are used, unit: kWh, formula: "if(Q_space > 0, eta_gain * Q_gain, 0)"}
Q_net: {<<: *method, means: net need for heating the rooms, unit: kWh, formula: "max(0, Q_space - Q_gain_used)"}
