s_k_least:
  provenance: unconfirmed
  value: 2

C_e:
  provenance: secondary
  source: Rubel 2018
  as_recommended: true

mu_leeward:
  provenance: unconfirmed
  as_recommended: true

mu_valley:
  provenance: secondary
  source: Rubel 2018
  as_recommended: true

mu_w_most:
  provenance: unconfirmed
  value: 2.5

l_s_step:
  provenance: unconfirmed
  formula: min(max(2 * drift_height, 2 m), 6 m)

l_s_obstruction:
  provenance: unconfirmed
  formula: min(max(2 * drift_height, 2 m), 6 m)

mu_obstruction:
  provenance: unconfirmed
  as_recommended: true
