roof_shape: {input: text, means: "flat, monopitch or duopitch, under building"}
roof_pitch: {input: deg, means: "pitch of the roof, under building"}
ridge_along: {input: text, means: "axis along which the ridge or the high eave runs, under building"}
parapet: {input: m, means: height of the parapet, default: 0 m}
eaves_radius: {input: m, means: radius of curved eaves}
mansard_angle: {input: deg, means: pitch of mansard eaves}
wind_angle: {input: text, means: "0 on the low eave, 90 along the ridge, 180 on the high eave"}

roof_form:
  means: the table that applies to the roof
  clause: 7.2.3(1)
  unit: text
  provenance: secondary
  source: lastutec; desssign
  formula: >-
    if(roof_shape == "flat" and not given(roof_pitch), "flat", abs(roof_pitch) < 5 deg, "flat", roof_shape == "flat",
    missing("A roof of 5 deg or more is not flat. Correct roof_shape or roof_pitch."), roof_shape)

z_e_roof:
  means: reference height of the roof
  clause: 7.2.3(3)
  unit: m
  provenance: secondary
  source: lastutec; desssign
  formula: h_wind + parapet

edge_strip:
  means: depth of zones F, G and J
  clause: Figures 7.6 to 7.8
  unit: m
  provenance: secondary
  source: lastutec; desssign
  formula: e_wind / 10

corner_width:
  means: width of zone F
  clause: Figures 7.6 to 7.8
  unit: m
  provenance: secondary
  source: lastutec; desssign
  formula: e_wind / 4

inner_strip:
  means: distance from the windward edge at which zone H ends
  clause: Figures 7.6 to 7.8
  unit: m
  provenance: secondary
  source: lastutec; desssign
  formula: e_wind / 2
# Sharp eaves are a parapet of no height.
eaves_type:
  means: kind of eaves of a flat roof
  clause: Table 7.2
  unit: text
  provenance: secondary
  source: ourocode
  formula: if(given(eaves_radius), "curved", given(mansard_angle), "mansard", "parapet")

eaves_measure:
  means: h_p/h of a parapet, r/h of curved eaves, or the degrees of mansard eaves
  clause: Table 7.2
  provenance: secondary
  source: ourocode
  by: eaves_type
  table:
    parapet: parapet / h_wind
    curved: eaves_radius / h_wind
    mansard: if(mansard_angle < 30 deg, missing("Mansard eaves are tabulated from 30 deg. Leave out mansard_angle."), mansard_angle / 1 deg)

c_pe_10_flat:
  means: external pressure coefficient of a flat roof, from 10 m2
  clause: Table 7.2
  signed: true
  provenance: secondary
  source: ourocode
  by: [eaves_type, zone, branch, eaves_measure]
  table: 7.2-flat-roofs.csv
  column: c_pe_10
  interpolate: [eaves_measure]
  outside: nearest

c_pe_1_flat:
  means: external pressure coefficient of a flat roof, up to 1 m2
  clause: Table 7.2
  signed: true
  provenance: secondary
  source: ourocode
  by: [eaves_type, zone, branch, eaves_measure]
  table: 7.2-flat-roofs.csv
  column: c_pe_1
  interpolate: [eaves_measure]
  outside: nearest
# A zone with one sign has the same values in both branches. A branch that ends at some pitch goes on as zero, so that
# nothing is interpolated across a change of sign.
c_pe_10_pitched:
  means: external pressure coefficient of a pitched roof, from 10 m2
  clause: Tables 7.3, 7.4
  signed: true
  provenance: secondary
  source: ourocode; desssign; Gipperth 2020
  by: [roof_form, wind_angle, zone, branch, roof_pitch]
  table: 7.3-pitched-roofs.csv
  column: c_pe_10
  interpolate: [roof_pitch]

c_pe_1_pitched:
  means: external pressure coefficient of a pitched roof, up to 1 m2
  clause: Tables 7.3, 7.4
  signed: true
  provenance: secondary
  source: ourocode; desssign; Gipperth 2020
  by: [roof_form, wind_angle, zone, branch, roof_pitch]
  table: 7.3-pitched-roofs.csv
  column: c_pe_1
  interpolate: [roof_pitch]

c_pe_roof:
  means: external pressure coefficient of a roof
  clause: 7.2.1
  signed: true
  provenance: secondary
  source: lastutec
  formula: >-
    if(roof_form == "flat", c_pe_1_flat + (c_pe_10_flat - c_pe_1_flat) * share_of_c_pe_10, c_pe_1_pitched +
    (c_pe_10_pitched - c_pe_1_pitched) * share_of_c_pe_10)
