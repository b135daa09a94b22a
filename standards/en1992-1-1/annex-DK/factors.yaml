gamma_c:
  not_found: This value of the annex was not found

gamma_s:
  not_found: This value of the annex was not found

alpha_cc:
  not_found: This value of the annex was not found

alpha_ct:
  not_found: This value of the annex was not found

alpha_cc_pl:
  not_found: This value of the annex was not found

alpha_ct_pl:
  not_found: This value of the annex was not found

a_s_min:
  not_found: This value of the annex was not found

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
