q_p:
  provenance: secondary
  source: contents of the UK annex
  formula: >-
    if(given(peak_pressure), peak_pressure, missing("The UK annex reads the peak velocity pressure from charts.
    Supply peak_pressure under site."))

rho_air:
  provenance: unconfirmed
  value: 1.226

recommended_c_pe:
  not_found: The UK annex has pressure coefficients of its own, which were not found
