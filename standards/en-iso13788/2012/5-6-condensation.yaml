mu: {input: number, means: declared vapour resistance factor of the layer}
s_d: {input: m, means: equivalent air thickness of the layer}
vapour_resistance: {input: s/m, means: declared vapour resistance of the layer}
warm_side: {input: flag, means: whether the layer is in the warmer half of the construction}
total_s_d: {input: m, means: equivalent air thickness from the indoor air to the gap}
condensate_peak: {input: g/m2, means: most water held in a year}
condensate_left: {input: g/m2, means: water still held after a year}

screened:
  <<: &method {clause: "6", provenance: secondary, source: ph-navigator}
  means: whether the part is opaque and faces outdoor air
  formula: one_of(part, "wall", "roof", "floor_over_air")

air_diffusivity: {<<: *method, means: diffusivity of vapour in air, unit: m2/s, value: 25e-6, source: Laukkarinen glaser}
air_permeability: {<<: *method, means: vapour permeability of air, unit: kg/(m s Pa), value: 2e-10}
R_slice: {<<: *method, means: greatest resistance between two planes, unit: m2K/W, value: 0.25, provenance: unconfirmed}
R_beyond: {<<: *method, means: resistance outside the last layer, unit: m2K/W, formula: "if(ventilated, R_se_ventilated, R_se)"}

# Open on the warm side and tight on the cold side is the cautious pairing.
layer_s_d:
  <<: *method
  means: equivalent air thickness of the layer
  unit: m
  formula: >-
    if(given(s_d), s_d, given(vapour_resistance), vapour_resistance * air_diffusivity, given(mu), mu * thickness,
    layer_kind != "solid", s_d_tabled, warm_side, mu_wet * thickness, mu_dry * thickness)

s_d_tabled:
  clause: EN ISO 10456 Table 5
  means: equivalent air thickness of a membrane or an air layer
  unit: m
  by: material
  table: {polyethylene: 50, breather_sheet: 0.2, membrane: s_d, otherwise: 0.01}
  provenance: unconfirmed

most_condensate: {<<: *method, means: water that stays on a surface without running off, unit: g/m2, value: 200}

R_si_mould: {<<: &surface {<<: *method, clause: "5"}, means: inner surface resistance behind furniture, unit: m2K/W, value: 0.25}
f_Rsi: {<<: *surface, means: temperature factor of the inner surface, formula: 1 - R_si_mould * U_part}
mould_humidity: {<<: *surface, means: surface humidity at which mould grows, unit: "%", value: 80}
k_mould: {<<: *surface, means: logarithm of the least saturation pressure, formula: ln(p_i / mould_humidity / 610.5 Pa)}
theta_si_min:
  <<: *surface
  means: least temperature of the inner surface
  unit: degC
  formula: if(k_mould >= 0, 237.3 degC * k_mould / (17.269 - k_mould), 265.5 degC * k_mould / (21.875 - k_mould))
f_Rsi_min: {<<: *surface, means: least temperature factor, formula: "if(theta_i > theta_e, (theta_si_min - theta_e) / (theta_i - theta_e), 0)"}
