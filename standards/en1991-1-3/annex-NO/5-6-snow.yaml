# The annex's drifts were not found.
s_k_least:
  provenance: unconfirmed
  value: 1.5

C_e:
  provenance: unconfirmed
  as_recommended: true

mu_leeward:
  provenance: unconfirmed
  as_recommended: true
