k_clt:
  means: design over characteristic strength in bending, shear and compression
  clause: "1.1"
  provenance: secondary
  source: 3x3haus
  formula: K

k_clt_local:
  means: the same in bearing, joint shear and torsion, which take the capacity factor of joints
  clause: "1.1"
  provenance: secondary
  source: 3x3haus
  formula: phi_joint * k1 * k4 * k6

k_clt_fastener:
  means: the same for a screw in shear
  clause: "1.1"
  provenance: secondary
  source: 3x3haus
  formula: phi_joint * k1_joint

clt_slenderness:
  means: slenderness coefficient of a wall that is pinned at both ends
  clause: "3.2"
  provenance: secondary
  source: 3x3haus
  formula: 0.3 * panel_span * sqrt(clt_EA / clt_EI)

k_clt_buckling:
  means: stability factor k12 of the wall
  clause: "3.2"
  provenance: secondary
  source: 3x3haus
  formula: k12(rho_S = rho_c_formula * clt_slenderness)

clt_sag_limit_short:
  means: limit on the short-term deflection
  clause: "2.2"
  unit: mm
  provenance: secondary
  source: 3x3haus
  formula: panel_span / deflection_ratio_inst

clt_vibration_index:
  means: frequency in Hz over the deflection under 1 kN, in mm, to the power 0.7
  clause: "2.3"
  provenance: secondary
  source: 3x3haus
  formula: clt_frequency / 1 Hz / (clt_sag_unit_load / 1 mm)^0.7

least_frequency:
  means: least frequency of a floor
  clause: "2.3"
  unit: Hz
  provenance: secondary
  source: 3x3haus
  value: 8 Hz

largest_unit_sag:
  means: largest deflection under 1 kN
  clause: "2.3"
  unit: mm
  provenance: secondary
  source: 3x3haus
  value: 1.5 mm

least_vibration_index:
  means: least vibration index
  clause: "2.3"
  provenance: secondary
  source: 3x3haus
  value: 13

clt_sag_long:
  means: long-term deflection
  clause: "2.2"
  unit: mm
  provenance: secondary
  source: 3x3haus
  formula: j2 * abs(clt_sag)

clt_sag_limit_long:
  means: limit on the long-term deflection
  clause: "2.2"
  unit: mm
  provenance: secondary
  source: 3x3haus
  formula: min(panel_span / deflection_ratio_fin, if(given(deflection_limit), deflection_limit, panel_span))

k_def_clt:
  clause: "1.1"
  provenance: secondary
  source: 3x3haus
  formula: j2 - 1
