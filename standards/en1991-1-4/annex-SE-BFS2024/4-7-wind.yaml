v_b_least:
  provenance: unconfirmed
  value: 21

c_alt:
  provenance: secondary
  source: MAB-CALC
  value: 1

z_0:
  provenance: secondary
  source: MAB-CALC
  as_recommended: true

z_min:
  provenance: secondary
  source: MAB-CALC
  as_recommended: true

k_terrain:
  provenance: secondary
  source: MAB-CALC
  as_recommended: true

rho_air:
  provenance: secondary
  source: MAB-CALC
  as_recommended: true

k_gust:
  provenance: secondary
  source: MAB-CALC
  value: 6

recommended_c_pe:
  provenance: unconfirmed
  as_recommended: true

response_annex:
  not_found: The Swedish procedure for the dynamic response was not found
