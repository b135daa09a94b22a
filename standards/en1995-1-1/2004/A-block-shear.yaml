# A group of fasteners through steel plates tears a block or a plug out of the timber at a loaded end.
has_loaded_end:
  means: whether the fasteners push towards an end of the timber
  clause: Annex A
  provenance: unconfirmed
  formula: not runs_through and (given(a_3_t) or other_end_loaded or not given(a_3_c))

a_3_block:
  means: distance to the nearest loaded end
  clause: Annex A
  unit: mm
  provenance: unconfirmed
  formula: if(other_end_loaded, a_end, a_3_t)

L_net_v:
  means: net length of the two sheared faces
  clause: Annex A (A.4)
  unit: mm
  provenance: unconfirmed
  formula: 2 * (a_3_block - d / 2 + if(per_row > 1, (per_row - 1) * (a_1 - d), 0))

L_net_t:
  means: net width of the face in tension
  clause: Annex A (A.5)
  unit: mm
  provenance: unconfirmed
  formula: if(rows > 1, (rows - 1) * (a_2 - d), 0)

t_ef_thin:
  means: depth of the plug under a thin plate
  clause: Annex A (A.6)
  unit: mm
  provenance: unconfirmed
  formula: if(mode_thin_turning <= mode_thin_hinge, 0.4 * t_2, 1.4 * sqrt(M_y_Rk / (f_h_2_k * d_shear)))

t_ef_thick:
  means: depth of the plug under a thick plate
  clause: Annex A (A.7)
  unit: mm
  provenance: unconfirmed
  formula: if(mode_thick_hinge <= mode_thick_hinges, t_2 * (sqrt(2 + 4 * M_y_Rk / (f_h_2_k * d_shear * t_2^2)) - 1), 2 * sqrt(M_y_Rk / (f_h_2_k * d_shear)))

A_net_v_thin:
  means: sheared area with a thin plate
  clause: Annex A (A.3)
  unit: mm2
  provenance: unconfirmed
  formula: L_net_v / 2 * (L_net_t + 2 * t_ef_thin)

A_net_v_thick:
  means: sheared area with a thick plate
  clause: Annex A (A.3)
  unit: mm2
  provenance: unconfirmed
  formula: if(F_v_Rk_thick == mode_b, L_net_v * t_2, L_net_v / 2 * (L_net_t + 2 * t_ef_thick))

A_net_v:
  means: sheared area
  clause: Annex A (A.3)
  unit: mm2
  provenance: unconfirmed
  formula: if(outer_plates, L_net_v * t_2, plate_clamping == 0, A_net_v_thin, plate_clamping == 1, A_net_v_thick, min(A_net_v_thin, A_net_v_thick))

F_bs_Rk:
  means: characteristic block shear capacity of one piece
  clause: Annex A (A.1), (A.2)
  unit: kN
  provenance: unconfirmed
  formula: max(1.5 * L_net_t * t_2 * f_t_0_k, 0.7 * A_net_v * f_v_k)

F_bs_Rd:
  means: design block shear capacity of the joint
  clause: 2.4.3 (2.17)
  unit: kN
  provenance: secondary
  source: lastutec
  formula: piece_count * k_mod * F_bs_Rk / gamma_M_joint
