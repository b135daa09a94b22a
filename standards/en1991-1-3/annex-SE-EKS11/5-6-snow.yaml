s_k_least:
  provenance: unconfirmed
  value: 1

C_e:
  provenance: unconfirmed
  by: snow_exposure
  table: {"windswept, normal": 1.0, sheltered: 1.2}

mu_windward:
  provenance: secondary
  source: Boverket
  formula: mu_1

mu_leeward:
  not_found: Sweden has a higher coefficient for the leeward slope of a duopitch roof, whose values were not found

mu_roof:
  provenance: secondary
  source: Boverket
  formula: if(roof_shape == "duopitch", max(mu_1, mu_leeward), mu_1)
