gamma_c:
  provenance: secondary
  source: Rubel 2018
  value: 1.5

gamma_s:
  provenance: secondary
  source: Rubel 2018
  value: 1.15

alpha_cc:
  provenance: secondary
  source: Rubel 2018
  value: 0.85

alpha_ct:
  provenance: secondary
  source: Rubel 2018
  value: 1.0

alpha_cc_pl:
  provenance: secondary
  source: Rubel 2018
  formula: 0.8 * alpha_cc

alpha_ct_pl:
  provenance: unconfirmed
  formula: 0.6 * alpha_ct

a_s_min:
  provenance: secondary
  source: Rubel 2018
  as_recommended: true

tau_Rd_c:
  provenance: unconfirmed
  as_recommended: true

# The reduction for strong concrete is not taken.
c_min_dur:
  provenance: secondary
  source: Rubel 2018
  by: exposure
  table: {"X0, XC1": 10 mm, "XC2, XC3": 20 mm, XC4: 25 mm, "XD1, XS1": 30 mm, XD2: 35 mm, "XD3, XS2, XS3": 40 mm}

c_long_life:
  provenance: secondary
  source: Rubel 2018
  by: exposure
  table: {"X0, XC1": 0 mm, otherwise: 5 mm}

delta_c_dev:
  provenance: secondary
  source: Rubel 2018
  by: cast_against
  table:
    formwork, blinding: {value: 10 mm, provenance: unconfirmed}
    soil: 30 mm

# The annex allows for the ground in delta_c_dev.
c_on_ground:
  provenance: unconfirmed
  value: 0 mm
