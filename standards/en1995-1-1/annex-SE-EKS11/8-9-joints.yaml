gamma_M2:
  value: 1.2
  provenance: unconfirmed

k_s_bracing:
  value: 4
  provenance: unconfirmed

k_f_support:
  provenance: unconfirmed
  by: product
  table: {solid: 50, "glulam, lvl": 80}

k_f_system:
  value: 30
  provenance: unconfirmed
