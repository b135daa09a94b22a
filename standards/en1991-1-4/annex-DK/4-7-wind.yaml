# 24 m/s, rising to 27 within 25 km of the west coast, so the site must say which.
v_b_least:
  provenance: unconfirmed
  value: 24

c_alt:
  provenance: unconfirmed
  value: 1

z_0:
  provenance: unconfirmed
  as_recommended: true

z_min:
  provenance: unconfirmed
  as_recommended: true

k_terrain:
  provenance: unconfirmed
  as_recommended: true

rho_air:
  provenance: unconfirmed
  as_recommended: true

k_gust:
  provenance: unconfirmed
  as_recommended: true

recommended_c_pe:
  provenance: unconfirmed
  as_recommended: true

response_annex:
  provenance: unconfirmed
  value: C
