# 21 m/s inland, 22 at sea and 26 on fell tops, so the site must say which.
v_b_least:
  provenance: unconfirmed
  value: 21

c_alt:
  provenance: unconfirmed
  value: 1

z_0:
  provenance: secondary
  source: Rubel 2018
  as_recommended: true

z_min:
  provenance: secondary
  source: Rubel 2018
  as_recommended: true

k_terrain:
  provenance: unconfirmed
  formula: if(terrain == "0", 0.18, 0.19 * (z_0 / 0.05 m)^0.07)

rho_air:
  provenance: secondary
  source: Rubel 2018
  as_recommended: true

k_gust:
  provenance: secondary
  source: Rubel 2018
  as_recommended: true

recommended_c_pe:
  provenance: unconfirmed
  as_recommended: true

response_annex:
  provenance: unconfirmed
  as_recommended: true
