# The annex's own model of drifts was not found.
s_ground:
  provenance: secondary
  source: Omkreds
  formula: if(given(s_k), s_k, s_k_least)

s_k_least:
  provenance: secondary
  source: Omkreds
  value: 1

C_e:
  provenance: unconfirmed
  by: snow_exposure
  table: {windswept: 0.8 * C_e_size, normal: C_e_size, sheltered: 1.25}

C_e_size:
  means: 1 for a roof that is too small to need the size factor
  clause: Table 5.1
  provenance: unconfirmed
  formula: >-
    if(min(length, width) > 10 * height, missing("A roof wider than ten times its height needs the size factor.
    Supply C_e with set."), 1)

mu_leeward:
  provenance: unconfirmed
  as_recommended: true
