q_p:
  provenance: unconfirmed
  formula: >-
    if(given(peak_pressure), peak_pressure, missing("The German annex has wind profiles of its own. Supply
    peak_pressure under site."))

v_b_least:
  provenance: unconfirmed
  value: 22.5

rho_air:
  provenance: unconfirmed
  as_recommended: true

recommended_c_pe:
  not_found: The German annex has pressure coefficients of its own, which were not found
