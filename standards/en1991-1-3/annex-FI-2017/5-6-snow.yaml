s_k_least:
  provenance: unconfirmed
  value: 2

C_e:
  provenance: secondary
  source: lastutec
  by: snow_exposure
  table: {windswept: 0.8 * C_e_size, normal: C_e_size, sheltered: 1.2 * C_e_size}

C_e_size:
  means: 1 for a roof that is too small to need a higher exposure coefficient
  clause: Table 5.1
  provenance: secondary
  source: lastutec
  formula: >-
    if(given(length) and given(width) and min(length, width) >= 50 m, missing("A roof with a short side of 50 m or
    more has a higher exposure coefficient. Supply C_e with set."), 1)

mu_leeward:
  provenance: unconfirmed
  as_recommended: true

mu_valley:
  provenance: secondary
  source: Rubel 2018
  as_recommended: true

mu_w_most:
  provenance: secondary
  source: lastutec
  formula: if(given(lower_area), mu_w_most_of_area, 2.5)

mu_w_most_of_area:
  means: upper limit of the wind's part on a small roof
  clause: 5.3.6(1)
  provenance: secondary
  source: lastutec
  by: lower_area
  points: {1 m2: 0.8, 2 m2: 1.5, 6 m2: 2.5}
  outside: nearest

l_s_step:
  provenance: unconfirmed
  as_recommended: true

l_s_obstruction:
  provenance: secondary
  source: lastutec
  formula: min(max(2 * drift_height, 2 m), 6 m)

mu_obstruction:
  provenance: secondary
  source: lastutec
  as_recommended: true
