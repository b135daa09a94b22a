v_b_map:
  provenance: secondary
  source: lastutec; Rubel 2018
  formula: if(given(v_b0), v_b0, v_b_least)

v_b_least:
  provenance: secondary
  source: lastutec; Rubel 2018
  value: 21

c_alt:
  provenance: secondary
  source: lastutec
  value: 1

z_0:
  provenance: secondary
  source: lastutec
  as_recommended: true

z_min:
  provenance: secondary
  source: lastutec
  as_recommended: true

k_terrain:
  provenance: secondary
  source: lastutec
  formula: if(terrain == "0", 0.18, 0.19 * (z_0 / 0.05 m)^0.07)

rho_air:
  provenance: secondary
  source: lastutec
  as_recommended: true

k_gust:
  provenance: secondary
  source: lastutec; Rubel 2018
  as_recommended: true

recommended_c_pe:
  provenance: secondary
  source: lastutec
  as_recommended: true

response_annex:
  provenance: unconfirmed
  as_recommended: true
