gamma_M2:
  formula: 1.35 * gamma_3
  provenance: unconfirmed

k_s_bracing:
  not_found: This value of the annex was not found

k_f_support:
  not_found: This value of the annex was not found

k_f_system:
  not_found: This value of the annex was not found
