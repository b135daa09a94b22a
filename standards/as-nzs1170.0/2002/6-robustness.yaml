height: {input: m, means: "height of the building, under building"}
weight_above: {input: kN, means: seismic weight that the storey carries}
quake_shear: {input: kN, means: earthquake shear in the storey}
ties_provided: {input: flag, means: "whether the parts are tied together for 5 % of their weight, under evidence"}

# The seismic weight holds 0.3 Q where this needs 0.4 Q, so 4/3 of it is never too little.
robustness_shear:
  means: least lateral resistance of the storey
  clause: 6.2.2
  unit: kN
  provenance: unconfirmed
  formula: if(height > 15 m, 0.01, 0.015) * 4 / 3 * weight_above

has_walls: {input: flag, means: whether the project describes its bracing walls}
hazard_factor: {input: number, means: "hazard factor Z, under site"}

robustness_resisted:
  means: whether walls are checked for an earthquake, with which the notional load is compared
  clause: 6.2.2
  provenance: unconfirmed
  formula: has_walls and given(hazard_factor)
