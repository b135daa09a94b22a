gypsum: {input: text, means: type of the gypsum board that covers every exposed face}
gypsum_thickness: {input: mm, means: thickness of the gypsum board}
gypsum_joints: {input: text, means: "joints of the board, closed or open", default: open}
gypsum_failure_time: {input: min, means: tested time at which a type F board falls off}

beta_n:
  means: notional charring rate
  clause: Table 3.1
  unit: mm/min
  provenance: secondary
  source: ourocode; metku
  by: family
  table:
    softwood: if(rho_k >= 290 kg/m3, 0.8 mm/min, missing("Timber lighter than 290 kg/m3 has no charring rate. Supply beta_n with set."))
    glulam: if(rho_k >= 290 kg/m3, 0.7 mm/min, missing("Timber lighter than 290 kg/m3 has no charring rate. Supply beta_n with set."))
    lvl, lvl_crossbanded: if(rho_k >= 480 kg/m3, 0.7 mm/min, missing("LVL lighter than 480 kg/m3 has no charring rate. Supply beta_n with set."))
    hardwood:
      by: rho_k
      points: {290 kg/m3: 0.7, 450 kg/m3: 0.55, 1200 kg/m3: 0.55}

t_ch_board:
  means: time for which the board keeps the timber from charring
  clause: 3.4.3.3 (3.11), (3.12)
  unit: min
  provenance: secondary
  source: ourocode
  by: gypsum_joints
  table:
    closed: {formula: "max(2.8 * gypsum_thickness - 14, 0)", takes: {gypsum_thickness: mm}}
    open: {formula: "max(2.8 * gypsum_thickness - 23, 0)", takes: {gypsum_thickness: mm}}
# Without a tested time, type F is taken to fall off as type A does.
t_f:
  means: time at which the board falls off
  clause: 3.4.3.4 (3.15)
  unit: min
  provenance: secondary
  source: ourocode
  formula: if(given(gypsum_failure_time), gypsum_failure_time, t_ch_board)

t_ch:
  means: time at which charring starts
  clause: 3.4.3.3
  unit: min
  provenance: secondary
  source: ourocode
  formula: min(t_ch_board, t_f)

k_2_fi:
  means: charring rate behind the board over that of bare timber
  clause: 3.4.3.2 (3.7)
  provenance: secondary
  source: ourocode
  takes: {gypsum_thickness: mm}
  formula: 1 - 0.018 * gypsum_thickness

k_3_fi:
  means: charring rate after the board has fallen, over that of bare timber
  clause: 3.4.3.2(4)
  provenance: secondary
  source: ourocode
  value: 2

d_shielding:
  means: depth of char that slows the rate again
  clause: 3.4.3.2(4)
  unit: mm
  provenance: secondary
  source: ourocode
  value: 25

t_a:
  means: time at which the usual rate returns
  clause: 3.4.3.2 (3.8), (3.9)
  unit: min
  provenance: secondary
  source: ourocode
  formula: >-
    if(t_f == t_ch, min(2 * t_f, d_shielding / (k_3_fi * beta_n) + t_f), max(d_shielding - (t_f - t_ch) * k_2_fi *
    beta_n, 0) / (k_3_fi * beta_n) + t_f)

d_char_covered:
  means: notional depth of char behind a board
  clause: 3.4.3.2
  unit: mm
  provenance: secondary
  source: ourocode
  formula: >-
    beta_n * (k_2_fi * max(min(R_required, t_f) - t_ch, 0) + k_3_fi * max(min(R_required, t_a) - t_f, 0) +
    max(R_required - t_a, 0))

d_char_n:
  means: notional depth of char
  clause: 3.4.2 (3.2)
  unit: mm
  provenance: secondary
  source: ourocode
  formula: if(given(gypsum), d_char_covered, beta_n * R_required)
