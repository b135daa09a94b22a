# Bracing walls and diaphragms. A diaphragm is a simply supported deep beam under an even load.
is_diaphragm: {input: flag, means: whether the panel is a floor, default: false}
wall_shear: {input: kN, means: design shear in the plane of the wall}
wall_shear_direct: {input: kN, means: that shear without torsion}
K_wall: {input: N/mm, means: stiffness by which the wall draws load}
overturning_traced: {input: flag, means: whether every wall above stands on a wall, default: true}
level_force: {input: kN, means: design horizontal force on the floor}
depth: {input: m, means: depth of the diaphragm in the direction of the force}
joint_length: {input: m, means: length over which the diaphragm hands its shear to a wall, default: depth}
spans_with_grain: {input: flag, means: whether the outer layers run along the diaphragm's span, default: false}
hold_downs_per_end: {input: number, means: hold-downs at each end of the wall}
brackets: {input: number, means: shear fixings along the foot of the wall}
hold_down_stiffness: {input: N/mm, means: connector_stiffness of the wall's hold_down}
bracket_stiffness: {input: N/mm, means: connector_stiffness of the wall's bracket}
screw_spacing: {input: mm, means: spacing of the screws between the floor and the top of the wall}
declared_F_v_Rk: {input: kN, means: "the maker's characteristic shear capacity of the screw in these panels, on its fastener"}

clt_plane_V:
  means: design shear in the plane
  clause: "4.1"
  unit: kN
  provenance: secondary
  source: 3x3haus
  formula: if(is_diaphragm, abs(level_force) / 2, abs(wall_shear))

clt_plane_M:
  means: design moment in the plane
  clause: "4.1"
  unit: kNm
  provenance: secondary
  source: 3x3haus
  formula: if(is_diaphragm, abs(level_force) * panel_span / 8, abs(wall_moment))

clt_plane_depth:
  means: depth of the section that bends in the plane
  clause: "4.1"
  unit: m
  provenance: secondary
  source: 3x3haus
  formula: if(is_diaphragm, depth, wall_length)

clt_plane_Z:
  means: section modulus of the layers that run with the stress
  clause: "4.2"
  unit: mm3
  provenance: secondary
  source: 3x3haus
  formula: if(is_diaphragm and not spans_with_grain, min(t_along, t_across), t_along) * clt_plane_depth^2 / 6

clt_plane_M_capacity:
  means: bending capacity in the plane
  clause: "4.2"
  unit: kNm
  provenance: secondary
  source: 3x3haus
  formula: k_clt * f_m_k * clt_plane_Z

t_joint_shear:
  means: thickness that carries shear across the board joints
  clause: "4.3"
  unit: mm
  provenance: secondary
  source: 3x3haus
  formula: min(t_along, t_across)

clt_joint_stress:
  means: shear stress along the board joints
  clause: "4.3"
  unit: MPa
  provenance: secondary
  source: 3x3haus
  formula: clt_plane_V / (t_joint_shear * if(is_diaphragm, joint_length, wall_length))

clt_joint_strength:
  means: design strength along the board joints
  clause: "4.3"
  unit: MPa
  provenance: secondary
  source: 3x3haus
  formula: k_clt_local * f_joint_shear

clt_shear_resistance:
  means: characteristic shear resistance of the wall's panel
  clause: "4.3"
  unit: kN
  provenance: secondary
  source: 3x3haus
  formula: f_joint_shear * t_joint_shear * wall_length

glue_lines:
  means: glue lines through the panel
  clause: "4.4"
  provenance: secondary
  source: 3x3haus
  formula: layer_count - 1

# A diaphragm's moment builds up as if its largest shear acted over a quarter of its span.
board_crossings:
  means: crossings of boards in one glue line that share the moment
  clause: "4.4"
  provenance: unconfirmed
  formula: floor(clt_plane_depth / board_width) * floor(if(is_diaphragm, panel_span / 4, panel_span) / board_width)

clt_torsion_stress:
  means: torsional stress in the glue lines
  clause: "4.4"
  unit: MPa
  provenance: secondary
  source: 3x3haus
  formula: 3 * if(is_diaphragm, clt_plane_M, max(clt_plane_M, clt_plane_V * panel_span)) / (glue_lines * board_crossings * board_width^3)

clt_torsion_strength:
  means: design torsional strength of the glue lines
  clause: "4.4"
  unit: MPa
  provenance: secondary
  source: 3x3haus
  formula: k_clt_local * f_torsion

clt_wall_stiffness:
  means: "stiffness of one storey of wall: bending, shear, rocking and slip"
  clause: "4.5"
  unit: N/mm
  provenance: secondary
  source: 3x3haus
  formula: >-
    if(hold_downs_per_end == 0 or brackets == 0, missing("A CLT wall's stiffness needs hold-downs and brackets. Give those, or its stiffness."),
    1 / (4 * wall_height^3 / (E_in_plane * t_along * wall_length^3) + wall_height / (0.75 * G_in_plane * t_along * wall_length)
    + wall_height^2 / (wall_length^2 * hold_down_stiffness * hold_downs_per_end) + 1 / (brackets * bracket_stiffness)))

end_uplift:
  means: lift at one end of the wall, before its weight counts
  clause: "4.6"
  unit: kN
  provenance: secondary
  source: 3x3haus
  formula: abs(wall_moment) / wall_length + max(0, -wall_axial) / 2

weight_relied_on:
  means: design weight on the whole wall that is relied on to hold it down
  clause: "4.6"
  unit: kN
  provenance: secondary
  source: 3x3haus
  formula: max(0, wall_axial)

hold_down_tension:
  means: tension that is left for the hold-downs at one end
  clause: "4.6"
  unit: kN
  provenance: secondary
  source: 3x3haus
  formula: max(0, end_uplift - weight_relied_on / 2)

hold_downs_needed:
  means: hold-downs that the wall needs at its two ends together
  clause: "4.6"
  provenance: secondary
  source: 3x3haus
  formula: 2 * ceil(hold_down_tension / hold_down_capacity)

brackets_needed:
  means: brackets that the wall needs
  clause: "4.7"
  provenance: secondary
  source: 3x3haus
  formula: ceil(abs(wall_shear) / bracket_capacity)

screw_capacity:
  means: design shear capacity of one screw
  clause: "4.8"
  unit: kN
  provenance: secondary
  source: 3x3haus
  formula: k_clt_fastener * declared_F_v_Rk

screw_force:
  means: design shear on one screw
  clause: "4.8"
  unit: kN
  provenance: secondary
  source: 3x3haus
  formula: abs(wall_shear) / wall_length * screw_spacing

largest_screw_spacing:
  means: spacing at which the screws just carry the shear
  clause: "4.8"
  unit: mm
  provenance: secondary
  source: 3x3haus
  formula: screw_capacity * wall_length / abs(wall_shear)

hold_down_capacity:
  means: design capacity of one hold-down
  clause: "4.6"
  unit: kN
  provenance: secondary
  source: 3x3haus
  formula: min(R_tension_timber_d, R_tension_steel_d, if(has_anchor, R_anchor_tension_d / k_anchor_tension, R_tension_timber_d))

bracket_capacity:
  means: design capacity of one bracket
  clause: "4.7"
  unit: kN
  provenance: secondary
  source: 3x3haus
  formula: min(R_shear_timber_d, if(given(R_shear_steel), R_shear_steel_d, R_shear_timber_d), if(has_anchor, R_anchor_shear_d / k_anchor_shear, R_shear_timber_d))
