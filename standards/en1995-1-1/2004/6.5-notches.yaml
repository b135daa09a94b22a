notch_h_ef: {input: mm, means: depth left at the notch}
notch_x: {input: mm, means: from the reaction to the corner of the notch}
notch_slope: {input: number, means: run over rise of the notch, default: 0}
notch_side: {input: text, means: the side that is notched, default: support}

alpha_notch:
  means: share of the depth that is left
  clause: 6.5.2
  provenance: secondary
  source: Norwegian glulam handbook; ourocode
  formula: notch_h_ef / h

k_n:
  means: material constant for notches
  clause: 6.5.2 (6.63)
  provenance: secondary
  source: NODEMaple; ourocode; Norwegian glulam handbook
  by: product
  table: {solid: 5, glulam: 6.5, lvl: 4.5}

k_v:
  means: reduction at a notch
  clause: 6.5.2 (6.61), (6.62)
  provenance: secondary
  source: Norwegian glulam handbook; ourocode; NODEMaple
  formula: if(notch_side == "far", 1, min(1, k_n * (1 + 1.1 * notch_slope^1.5 / sqrt(h)) / (sqrt(h) * (sqrt(alpha_notch * (1 - alpha_notch)) + 0.8 * notch_x / h * sqrt(1 / alpha_notch - alpha_notch^2)))))
  takes: {h: mm, notch_x: mm}

tau_notch_d:
  means: shear stress in the depth that is left
  clause: 6.5.2 (6.60)
  unit: MPa
  provenance: secondary
  source: Norwegian glulam handbook; ourocode
  formula: 1.5 * abs(Vz) / (k_cr * b * notch_h_ef)
