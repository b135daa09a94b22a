gamma_c:
  provenance: unconfirmed
  value: 1.5

gamma_s:
  provenance: unconfirmed
  value: 1.15

alpha_cc:
  provenance: unconfirmed
  value: 0.85

alpha_ct:
  provenance: unconfirmed
  value: 0.85

alpha_cc_pl:
  not_found: This value of the annex was not found

alpha_ct_pl:
  not_found: This value of the annex was not found

a_s_min:
  provenance: unconfirmed
  as_recommended: true

tau_Rd_c:
  not_found: This value of the annex was not found

c_min_dur:
  not_found: This value of the annex was not found

c_long_life:
  not_found: This value of the annex was not found

delta_c_dev:
  not_found: This value of the annex was not found

c_on_ground:
  not_found: This value of the annex was not found
