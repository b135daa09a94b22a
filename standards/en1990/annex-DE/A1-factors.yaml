use_6_10ab:
  provenance: unconfirmed
  value: false

gamma_G_sup:
  provenance: unconfirmed
  value: 1.35

gamma_G_inf:
  provenance: unconfirmed
  value: 1.0

gamma_Q:
  provenance: unconfirmed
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
  formula: if(action_kind == "wind", psi_1, psi_2)

psi_0:
  provenance: unconfirmed
  as_recommended: true

psi_1:
  provenance: unconfirmed
  as_recommended: true

psi_2:
  provenance: unconfirmed
  as_recommended: true
