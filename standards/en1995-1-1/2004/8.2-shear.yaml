# The capacity of one shank in one shear plane. The rope effect is added to each mode that has it, within that mode's own
# cap, before the least is taken.
rope_cap:
  means: largest rope effect, as a share of a mode's own value
  clause: 8.2.2(2)
  provenance: secondary
  source: ourocode; NODEMaple
  by: fastener_type
  table: {"smooth_nail, staple": 0.15, square_nail: 0.25, threaded_nail: 0.5, screw: 1, bolt: 0.25, dowel: 0}

F_rope:
  means: rope effect before its cap; none where the withdrawal capacity is not known
  clause: 8.2.2(2)
  unit: N
  provenance: secondary
  source: ourocode; NODEMaple
  formula: if(withdrawal_known, F_ax_Rk / fastener_legs / 4, 0)

beta_h:
  means: ratio of the embedment strengths
  clause: 8.2.2 (8.8)
  provenance: secondary
  source: MAB-CALC
  formula: f_h_2_k / f_h_1_k

t_ratio:
  means: ratio of the embedded lengths
  clause: 8.2.2
  provenance: secondary
  source: MAB-CALC
  formula: t_2 / t_1

mode_a:
  means: capacity when the side piece is crushed
  clause: 8.2.2 (8.6a), (8.7g)
  unit: N
  provenance: secondary
  source: MAB-CALC
  formula: f_h_1_k * t_1 * d_shear

mode_b:
  means: capacity when the main piece is crushed
  clause: 8.2.2 (8.6b), 8.2.3 (8.10e), (8.11f)
  unit: N
  provenance: secondary
  source: MAB-CALC
  formula: f_h_2_k * t_2 * d_shear

mode_h:
  means: capacity when the middle piece is crushed
  clause: 8.2.2 (8.7h), 8.2.3 (8.12j), (8.13l)
  unit: N
  provenance: secondary
  source: NODEMaple
  formula: 0.5 * f_h_2_k * t_2 * d_shear

bare_c:
  means: mode c without the rope effect
  clause: 8.2.2 (8.6c)
  unit: N
  provenance: secondary
  source: MAB-CALC
  formula: mode_a / (1 + beta_h) * (sqrt(beta_h + 2 * beta_h^2 * (1 + t_ratio + t_ratio^2) + beta_h^3 * t_ratio^2) - beta_h * (1 + t_ratio))

mode_c:
  means: capacity when the fastener turns and both pieces are crushed
  clause: 8.2.2 (8.6c)
  unit: N
  provenance: secondary
  source: MAB-CALC
  formula: bare_c + min(F_rope, rope_cap * bare_c)

bare_d:
  means: modes d and j without the rope effect
  clause: 8.2.2 (8.6d), (8.7j)
  unit: N
  provenance: secondary
  source: NODEMaple; ourocode
  formula: 1.05 * mode_a / (2 + beta_h) * (sqrt(2 * beta_h * (1 + beta_h) + 4 * beta_h * (2 + beta_h) * M_y_Rk / (f_h_1_k * d_shear * t_1^2)) - beta_h)

mode_d:
  means: capacity with one hinge, in the main piece
  clause: 8.2.2 (8.6d), (8.7j)
  unit: N
  provenance: secondary
  source: NODEMaple; ourocode
  formula: bare_d + min(F_rope, rope_cap * bare_d)

bare_e:
  means: mode e without the rope effect
  clause: 8.2.2 (8.6e)
  unit: N
  provenance: secondary
  source: MAB-CALC
  formula: 1.05 * f_h_1_k * t_2 * d_shear / (1 + 2 * beta_h) * (sqrt(2 * beta_h^2 * (1 + beta_h) + 4 * beta_h * (1 + 2 * beta_h) * M_y_Rk / (f_h_1_k * d_shear * t_2^2)) - beta_h)

mode_e:
  means: capacity with one hinge, in the side piece
  clause: 8.2.2 (8.6e)
  unit: N
  provenance: secondary
  source: MAB-CALC
  formula: bare_e + min(F_rope, rope_cap * bare_e)

bare_f:
  means: modes f and k without the rope effect
  clause: 8.2.2 (8.6f), (8.7k)
  unit: N
  provenance: secondary
  source: NODEMaple; Rubel 2018
  formula: 1.15 * sqrt(2 * beta_h / (1 + beta_h)) * sqrt(2 * M_y_Rk * f_h_1_k * d_shear)

mode_f:
  means: capacity with two hinges
  clause: 8.2.2 (8.6f), (8.7k)
  unit: N
  provenance: secondary
  source: NODEMaple; Rubel 2018
  formula: bare_f + min(F_rope, rope_cap * bare_f)

F_v_Rk_wood:
  means: capacity with a side piece of timber or board
  clause: 8.2.2 (8.6), (8.7)
  unit: N
  provenance: secondary
  source: MAB-CALC; NODEMaple
  formula: if(shear_planes == 1, min(mode_a, mode_b, mode_c, mode_d, mode_e, mode_f), min(mode_a, mode_h, mode_d, mode_f))

mode_thin_turning:
  means: capacity when the fastener turns in a thin plate
  clause: 8.2.3 (8.9a)
  unit: N
  provenance: secondary
  source: StructuralDesignKit
  formula: 0.4 * mode_b

bare_thin_hinge:
  means: the thin plate's hinge mode without the rope effect
  clause: 8.2.3 (8.9b), (8.12k)
  unit: N
  provenance: secondary
  source: StructuralDesignKit
  formula: 1.15 * sqrt(2 * M_y_Rk * f_h_2_k * d_shear)

mode_thin_hinge:
  means: capacity with a thin plate and a hinge in the timber
  clause: 8.2.3 (8.9b), (8.12k)
  unit: N
  provenance: secondary
  source: StructuralDesignKit
  formula: bare_thin_hinge + min(F_rope, rope_cap * bare_thin_hinge)

bare_thick_hinge:
  means: the thick plate's one-hinge mode without the rope effect
  clause: 8.2.3 (8.10c), (8.11g)
  unit: N
  provenance: secondary
  source: StructuralDesignKit; ourocode
  formula: mode_b * (sqrt(2 + 4 * M_y_Rk / (f_h_2_k * d_shear * t_2^2)) - 1)

mode_thick_hinge:
  means: capacity with one hinge, at the plate
  clause: 8.2.3 (8.10c), (8.11g)
  unit: N
  provenance: secondary
  source: StructuralDesignKit; ourocode
  formula: bare_thick_hinge + min(F_rope, rope_cap * bare_thick_hinge)

bare_thick_hinges:
  means: the thick plate's two-hinge mode without the rope effect
  clause: 8.2.3 (8.10d), (8.11h), (8.13m)
  unit: N
  provenance: secondary
  source: StructuralDesignKit; ourocode
  formula: 2.3 * sqrt(M_y_Rk * f_h_2_k * d_shear)

mode_thick_hinges:
  means: capacity with hinges at the plate and in the timber
  clause: 8.2.3 (8.10d), (8.11h), (8.13m)
  unit: N
  provenance: secondary
  source: StructuralDesignKit; ourocode
  formula: bare_thick_hinges + min(F_rope, rope_cap * bare_thick_hinges)

outer_plates:
  means: whether steel plates lie on both sides of the timber
  clause: 8.2.3
  provenance: secondary
  source: StructuralDesignKit
  formula: shear_planes == 2 and not slotted_plate

F_v_Rk_thin:
  means: capacity with thin plates
  clause: 8.2.3 (8.9), (8.12)
  unit: N
  provenance: secondary
  source: StructuralDesignKit; Norwegian glulam handbook
  formula: min(if(outer_plates, mode_h, mode_thin_turning), mode_thin_hinge)

F_v_Rk_thick:
  means: capacity with thick plates, or a plate in the middle
  clause: 8.2.3 (8.10), (8.11), (8.13)
  unit: N
  provenance: secondary
  source: StructuralDesignKit; Norwegian glulam handbook
  formula: min(if(outer_plates, mode_h, min(mode_b, mode_thick_hinge)), mode_thick_hinges)

# A plate clamps the fastener only in close holes, so without hole_clearance it counts as thin.
plate_clamping:
  means: 0 for a thin plate, 1 for a thick one, and linear between
  clause: 8.2.3(1)
  provenance: secondary
  source: StructuralDesignKit
  formula: if(slotted_plate, 1, given(hole_clearance) and hole_clearance < 0.1 * d, max(0, min(1, 2 * side_thickness / d - 1)), 0)

F_v_Rk_steel:
  means: capacity with steel plates
  clause: 8.2.3
  unit: N
  provenance: secondary
  source: StructuralDesignKit
  formula: if(plate_clamping == 0, F_v_Rk_thin, plate_clamping == 1, F_v_Rk_thick, F_v_Rk_thin + plate_clamping * (F_v_Rk_thick - F_v_Rk_thin))

k_staple:
  means: what a staple carries, in legs
  clause: 8.4(5)
  provenance: unconfirmed
  formula: 2 * if(crown_angle > 30 deg, 1, 0.7)

F_v_Rk_fastener:
  means: characteristic capacity per fastener and shear plane
  clause: 8.2
  unit: N
  provenance: secondary
  source: MAB-CALC
  formula: if(given(declared_F_v_Rk), declared_F_v_Rk, t_pen == 0, 0, if(fastener_type == "staple", k_staple, 1) * if(side_group == "steel", F_v_Rk_steel, F_v_Rk_wood))

F_v_Rd_fastener:
  means: design capacity per fastener and shear plane
  clause: 2.4.3 (2.17)
  unit: N
  provenance: secondary
  source: lastutec
  formula: k_mod_joint * F_v_Rk_fastener / gamma_M_joint

shear_mode:
  means: the mode that governs
  clause: 8.2
  unit: text
  provenance: secondary
  source: MAB-CALC
  formula: if(given(declared_F_v_Rk), "the maker's declared capacity", t_pen == 0, "a fastener too short to reach the last piece", side_group != "steel", wood_mode, plate_clamping == 0, thin_plate_mode, plate_clamping == 1, thick_plate_mode, "a value between those of a thin and a thick plate")

wood_mode:
  means: the mode that governs with a side piece of timber or board
  clause: 8.2.2
  unit: text
  provenance: secondary
  source: MAB-CALC
  formula: >-
    if(shear_planes == 1,
    if(F_v_Rk_wood == mode_a, "mode a (side piece crushed)", F_v_Rk_wood == mode_b, "mode b (main piece crushed)",
    F_v_Rk_wood == mode_c, "mode c (both pieces crushed)", F_v_Rk_wood == mode_d, "mode d (one hinge)",
    F_v_Rk_wood == mode_e, "mode e (one hinge)", "mode f (two hinges)"),
    if(F_v_Rk_wood == mode_a, "mode g (side pieces crushed)", F_v_Rk_wood == mode_h, "mode h (middle piece crushed)",
    F_v_Rk_wood == mode_d, "mode j (one hinge)", "mode k (two hinges)"))

thin_plate_mode:
  means: the mode that governs with thin plates
  clause: 8.2.3
  unit: text
  provenance: secondary
  source: StructuralDesignKit
  formula: >-
    if(outer_plates,
    if(mode_h <= mode_thin_hinge, "mode j (thin plates, timber crushed)", "mode k (thin plates, one hinge)"),
    if(mode_thin_turning <= mode_thin_hinge, "mode a (thin plate, timber crushed)", "mode b (thin plate, one hinge)"))

thick_plate_mode:
  means: the mode that governs with thick plates, or a plate in the middle
  clause: 8.2.3
  unit: text
  provenance: secondary
  source: StructuralDesignKit
  formula: >-
    if(outer_plates,
    if(mode_h <= mode_thick_hinges, "mode l (thick plates, timber crushed)", "mode m (thick plates, two hinges)"),
    slotted_plate,
    if(F_v_Rk_thick == mode_b, "mode f (middle plate, timber crushed)",
    F_v_Rk_thick == mode_thick_hinge, "mode g (middle plate, one hinge)", "mode h (middle plate, two hinges)"),
    if(F_v_Rk_thick == mode_b, "mode e (thick plate, timber crushed)",
    F_v_Rk_thick == mode_thick_hinge, "mode c (thick plate, one hinge)", "mode d (thick plate, two hinges)"))

fastener_yields:
  means: whether the fastener bends before the timber is crushed, which makes the joint ductile
  clause: 8.2
  provenance: secondary
  source: Gipperth 2020
  formula: if(side_group != "steel", F_v_Rk_wood < min(mode_a, if(shear_planes == 1, min(mode_b, mode_c), mode_h)), plate_clamping < 1, F_v_Rk_thin == mode_thin_hinge, F_v_Rk_thick < if(outer_plates, mode_h, mode_b))
