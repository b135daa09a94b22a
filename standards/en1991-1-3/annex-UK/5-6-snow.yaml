# Drifts are accidental cases of Annex B here, and are not generated.
s_k_least:
  provenance: unconfirmed
  value: 0

C_e:
  provenance: unconfirmed
  by: snow_exposure
  table: {"windswept, normal, sheltered": 1.0}

mu_windward:
  provenance: unconfirmed
  value: 0

mu_leeward:
  provenance: unconfirmed
  by: snow_pitch
  points: {15 deg: 0.8, 30 deg: 1.2, 60 deg: 0}
  outside: nearest

mu_roof:
  provenance: unconfirmed
  formula: if(roof_shape == "duopitch", max(mu_1, mu_leeward), mu_1)
