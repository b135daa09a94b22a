gamma_M2:
  formula: 1.35 * gamma_3
  provenance: unconfirmed
