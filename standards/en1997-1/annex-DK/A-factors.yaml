gamma_phi:
  not_found: This value of the annex was not found

gamma_R_v:
  not_found: This value of the annex was not found
