# The annex allows either (6.10) or (6.10a) with (6.10b). Set use_6_10ab to true for the pair.
use_6_10ab:
  provenance: secondary
  source: a public calculation file whose origin was not recorded
  value: false

variable_in_6_10a:
  provenance: secondary
  source: a public calculation file whose origin was not recorded
  value: true

gamma_G_sup:
  provenance: secondary
  source: a public calculation file whose origin was not recorded
  value: 1.35

xi:
  provenance: secondary
  source: a public calculation file whose origin was not recorded
  value: 0.925

gamma_G_inf:
  provenance: secondary
  source: a public calculation file whose origin was not recorded
  value: 1.0

gamma_Q:
  provenance: secondary
  source: a public calculation file whose origin was not recorded
  value: 1.5

K_FI:
  provenance: unconfirmed
  value: 1

gamma_G_dst:
  provenance: unconfirmed
  value: 1.1

gamma_G_stb:
  provenance: unconfirmed
  value: 0.9

gamma_Q_dst:
  provenance: unconfirmed
  value: 1.5

psi_accidental:
  provenance: unconfirmed
  formula: psi_1

psi_fire:
  provenance: unconfirmed
  formula: psi_1

psi_0:
  provenance: unconfirmed
  by: psi_row
  table:
    A, B, G: 0.7
    C, D, F: 0.7
    E: 1.0
    H: 0
    snow, wind: {value: 0.5, provenance: secondary, source: a public calculation file whose origin was not recorded}
    temperature: 0.6

psi_1:
  provenance: unconfirmed
  by: psi_row
  table:
    A, B, G: 0.5
    C, D, F: 0.7
    E: 0.9
    H: 0
    snow, wind: 0.2
    temperature: 0.5

psi_2:
  provenance: unconfirmed
  by: psi_row
  table:
    A, B, G: 0.3
    C, D, F: 0.6
    E: 0.8
    H: 0
    snow, wind: 0
    temperature: 0
