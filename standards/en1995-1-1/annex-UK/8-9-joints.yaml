gamma_M2:
  value: 1.25
  provenance: unconfirmed
