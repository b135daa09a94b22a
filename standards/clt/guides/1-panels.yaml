# A symmetric panel whose outer layers run along the span, or upright in a wall. Its properties are the maker's.
# The two annexes give the design factors, each from its own timber standard.
layer_count: {input: number, means: number of layers}
t_panel: {input: mm, means: thickness of the panel}
t_along: {input: mm, means: thickness of the layers that run with the outer ones}
t_across: {input: mm, means: thickness of the cross layers}
t_outer: {input: mm, means: thickness of an outer layer}
t_cross: {input: mm, means: thickness of the cross layer next to it}
t_core: {input: mm, means: thickness of the middle layer of five}
E_outer: {input: MPa, means: modulus of an outer layer}
E_cross: {input: MPa, means: "modulus of a cross layer, across its grain"}
E_core: {input: MPa, means: modulus of the middle layer of five}
f_m_k: {input: MPa, means: "bending strength, on the lay-up"}
f_c_0_k: {input: MPa, means: "compressive strength, on the lay-up"}
f_v_k: {input: MPa, means: "shear strength, on the lay-up"}
f_rolling: {input: MPa, means: "rolling shear strength, on the lay-up"}
f_joint_shear: {input: MPa, means: "shear strength in the plane along the board joints, on the lay-up"}
f_torsion: {input: MPa, means: "torsional strength of the glue lines, on the lay-up"}
G_rolling: {input: MPa, means: "rolling shear modulus, on the lay-up"}
E_in_plane: {input: MPa, means: "modulus in the plane of the panel, on the lay-up"}
G_in_plane: {input: MPa, means: "shear modulus in the plane of the panel, on the lay-up"}
rho_mean: {input: kg/m3, means: "density, on the lay-up"}
board_width: {input: mm, means: "width of the boards, on the lay-up"}
panel_width: {input: m, means: width of the panel that is checked, default: 1 m}
panel_span: {input: m, means: span of a floor or height of a wall}

clt_family:
  means: the product whose factors CLT takes in the timber standard
  clause: "1.1"
  unit: text
  provenance: unconfirmed
  value: glulam

clt_weight:
  means: weight of the panel
  clause: "1.2"
  unit: kN/m2
  provenance: secondary
  source: 3x3haus
  formula: rho_mean * 9.81 m/s2 * t_panel

clt_arm:
  means: from the middle of the panel to that of an outer layer
  clause: "1.3"
  unit: mm
  provenance: secondary
  source: 3x3haus
  formula: (t_panel - t_outer) / 2

clt_gamma:
  means: share of an outer layer that acts with the rest, by the gamma method
  clause: "1.3"
  provenance: secondary
  source: 3x3haus
  formula: if(layer_count > 5, missing("The gamma method is for three or five layers. Check a thicker panel by other means."), 1 / (1 + pi^2 * E_outer * t_outer * if(layer_count == 3, t_cross / 2, t_cross) / (G_rolling * panel_span^2)))

clt_EI:
  means: effective bending stiffness of the layers that span
  clause: "1.3"
  unit: kNm2
  provenance: secondary
  source: 3x3haus
  formula: panel_width * (2 * E_outer * (t_outer^3 / 12 + clt_gamma * t_outer * clt_arm^2) + E_core * t_core^3 / 12)

clt_EA:
  means: axial stiffness of the layers that span
  clause: "1.3"
  unit: kN
  provenance: secondary
  source: 3x3haus
  formula: panel_width * (2 * E_outer * t_outer + E_core * t_core)

clt_Z:
  means: effective section modulus
  clause: "1.4"
  unit: mm3
  provenance: secondary
  source: 3x3haus
  formula: 2 * clt_EI / (max(E_outer, E_core * t_core / t_panel) * t_panel)

clt_M_capacity:
  means: bending capacity
  clause: "1.4"
  unit: kNm
  provenance: secondary
  source: 3x3haus
  formula: k_clt * f_m_k * clt_Z

clt_EQ_middle:
  means: first moment of stiffness at mid-depth
  clause: "1.5"
  unit: kNm
  provenance: secondary
  source: 3x3haus
  formula: panel_width * (E_outer * t_outer * clt_arm + E_core * t_core^2 / 8)

rolling_about_core_face:
  means: whether the first moment for rolling shear is taken about the face of the middle layer, which gives more capacity
  clause: "1.5"
  provenance: secondary
  source: 3x3haus
  value: false

clt_EQ_rolling:
  means: first moment of stiffness at a cross layer
  clause: "1.5"
  unit: kNm
  provenance: secondary
  source: 3x3haus
  formula: panel_width * if(rolling_about_core_face, E_outer * t_outer * (clt_arm - t_core / 2) + E_cross * t_cross^2 / 2, E_outer * t_outer * clt_arm)

clt_V_capacity:
  means: shear capacity
  clause: "1.5"
  unit: kN
  provenance: secondary
  source: 3x3haus
  formula: k_clt * f_v_k * clt_EI * panel_width / clt_EQ_middle

clt_V_rolling_capacity:
  means: rolling shear capacity
  clause: "1.5"
  unit: kN
  provenance: secondary
  source: 3x3haus
  formula: k_clt * f_rolling * clt_EI * panel_width / clt_EQ_rolling

# Each annex states these from its own timber standard.
k_clt:
  means: design over characteristic strength in bending, shear and compression
  clause: "1.1"
  provenance: unconfirmed
  not_found: No annex ties CLT to the timber standard of this basis

k_clt_local:
  means: the same in bearing, joint shear and torsion
  clause: "1.1"
  provenance: unconfirmed
  not_found: No annex ties CLT to the timber standard of this basis

k_clt_fastener:
  means: the same for a screw in shear
  clause: "1.1"
  provenance: unconfirmed
  not_found: No annex ties CLT to the timber standard of this basis

k_def_clt:
  means: creep over instantaneous deformation
  clause: "1.1"
  provenance: unconfirmed
  not_found: No annex ties CLT to the timber standard of this basis

k_clt_buckling:
  means: factor on the compressive strength of a wall for buckling
  clause: "3.2"
  provenance: unconfirmed
  not_found: No annex ties CLT to the timber standard of this basis

k_clt_creep:
  means: long-term over instantaneous deformation
  clause: "1.1"
  provenance: secondary
  source: 3x3haus
  formula: 1 + k_def_clt
