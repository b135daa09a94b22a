variable_in_6_10a:
  provenance: secondary
  source: a public calculation file whose origin was not recorded
  value: true

K_FI_EQU:
  provenance: secondary
  source: Boverket
  formula: K_FI
