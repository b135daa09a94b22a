gamma_phi:
  provenance: unconfirmed
  value: 1.0

gamma_R_v:
  provenance: unconfirmed
  value: 1.55
