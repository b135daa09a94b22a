# Least spacings and distances in the piece at hand.
side_a_4_t: {input: mm, means: distance to the loaded edge or end of the board}
side_a_4_c: {input: mm, means: distance to the unloaded edge or end of the board}
spacing_column:
  means: the column of the tables that applies
  clause: Tables 8.2 to 8.5
  unit: text
  provenance: secondary
  source: ourocode; MAB-CALC
  formula: if(one_of(fastener_type, "staple", "dowel"), fastener_type, not nail_rules, "bolt", predrilled, "predrilled", piece_rho_k <= 420 kg/m3, "light", "dense")

k_spacing:
  means: reduction of nail spacings through a board or a steel plate
  clause: 8.3.1.3(1), 8.3.1.4(1)
  provenance: secondary
  source: ourocode
  formula: if(not nail_rules or fastener_type == "staple", 1, side_group == "steel", 0.7, side_is_panel, 0.85, 1)

a_1_min:
  means: least spacing along the grain
  clause: Tables 8.2 to 8.5
  unit: mm
  provenance: secondary
  source: ourocode; MAB-CALC
  by: spacing_column
  table:
    light: k_spacing * (5 + if(d < 5 mm, 5, 7) * cos(piece_angle)) * d
    dense: k_spacing * (7 + 8 * cos(piece_angle)) * d
    predrilled, bolt: k_spacing * (4 + cos(piece_angle)) * d
    dowel: (3 + 2 * cos(piece_angle)) * d
    staple: {formula: "(if(crown_angle >= 30 deg, 10, 15) + 5 * cos(piece_angle)) * d", provenance: unconfirmed}

a_2_min:
  means: least spacing across the grain
  clause: Tables 8.2 to 8.5
  unit: mm
  provenance: secondary
  source: ourocode; MAB-CALC
  by: spacing_column
  table:
    light: k_spacing * 5 * d
    dense: k_spacing * 7 * d
    predrilled: k_spacing * (3 + sin(piece_angle)) * d
    bolt: 4 * d
    dowel: 3 * d
    staple: {formula: 15 * d, provenance: unconfirmed}

a_3_t_min:
  means: least distance to a loaded end
  clause: Tables 8.2 to 8.5
  unit: mm
  provenance: secondary
  source: ourocode; MAB-CALC
  by: spacing_column
  table:
    light: (10 + 5 * cos(piece_angle)) * d
    dense: (15 + 5 * cos(piece_angle)) * d
    predrilled: (7 + 5 * cos(piece_angle)) * d
    bolt, dowel: max(7 * d, 80 mm)
    staple: {formula: (15 + 5 * cos(piece_angle)) * d, provenance: unconfirmed}

a_3_c_min:
  means: least distance to an unloaded end
  clause: Tables 8.2 to 8.5
  unit: mm
  provenance: secondary
  source: ourocode; MAB-CALC
  by: spacing_column
  table:
    light: 10 * d
    dense: 15 * d
    predrilled: 7 * d
    bolt: max(1 + 6 * sin(piece_angle), 4) * d
    dowel: {formula: "if(piece_angle <= 30 deg, max(3.5 * d, 40 mm), a_3_t_min * sin(piece_angle))", provenance: unconfirmed}
    staple: {formula: 15 * d, provenance: unconfirmed}

a_4_t_min:
  means: least distance to a loaded edge
  clause: Tables 8.2 to 8.5
  unit: mm
  provenance: secondary
  source: ourocode; MAB-CALC
  by: spacing_column
  table:
    light: (5 + if(d < 5 mm, 2, 5) * sin(piece_angle)) * d
    dense: (7 + if(d < 5 mm, 2, 5) * sin(piece_angle)) * d
    predrilled: (3 + if(d < 5 mm, 2, 4) * sin(piece_angle)) * d
    bolt, dowel: max(2 + 2 * sin(piece_angle), 3) * d
    staple: {formula: (15 + 5 * sin(piece_angle)) * d, provenance: unconfirmed}

a_4_c_min:
  means: least distance to an unloaded edge
  clause: Tables 8.2 to 8.5
  unit: mm
  provenance: secondary
  source: ourocode; MAB-CALC
  by: spacing_column
  table:
    light: 5 * d
    dense: 7 * d
    predrilled, bolt, dowel: 3 * d
    staple: {formula: 10 * d, provenance: unconfirmed}

other_end_loaded:
  means: whether the end that the project calls unloaded is loaded in some state
  clause: 8.3.1.2
  provenance: secondary
  source: ourocode
  formula: joint_reverses or joint_pulls_member and not given(a_3_t)

a_3_c_needed:
  means: least distance to that end
  clause: 8.3.1.2
  unit: mm
  provenance: secondary
  source: ourocode
  formula: if(other_end_loaded, a_3_t_min, a_3_c_min)

a_4_c_needed:
  means: least distance to the edge that the project calls unloaded
  clause: 8.3.1.2
  unit: mm
  provenance: secondary
  source: ourocode
  formula: if(joint_reverses, a_4_t_min, a_4_c_min)

a_end:
  means: distance to the nearer end
  clause: 8.7.2
  unit: mm
  provenance: unconfirmed
  formula: if(given(a_3_t) and given(a_3_c), min(a_3_t, a_3_c), given(a_3_c), a_3_c, a_3_t)

axial_screw_crowding:
  means: least spacing or distance of a screw in tension over that provided, at its worst
  clause: 8.7.2, Table 8.6
  provenance: unconfirmed
  formula: max(if(per_row > 1, 7 * d / a_1, 0), if(rows > 1, 5 * d / a_2, 0), if(runs_through, 0, 10 * d / a_end), 4 * d / min(a_4_t, a_4_c))

# The standard gives these for plywood, with the angle to the edge. The worst angle is taken, and other boards alike.
a_board_min:
  means: least distance to the edges and ends of a board
  clause: 8.3.1.3(2)
  unit: mm
  provenance: unconfirmed
  formula: if(nail_rules, 7, 4) * d
