gamma_M2:
  value: 1.2
  provenance: unconfirmed
