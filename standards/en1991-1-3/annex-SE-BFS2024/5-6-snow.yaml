# The exposure coefficient and the drifts of this regulation were not found.
s_k_least:
  provenance: secondary
  source: MAB-CALC
  value: 1

mu_windward:
  provenance: unconfirmed
  formula: mu_1

mu_roof:
  provenance: unconfirmed
  formula: if(roof_shape == "duopitch", max(mu_1, mu_leeward), mu_1)
