stabilising: {input: kN, means: design force that holds the support down}
destabilising: {input: kN, means: design force that lifts it}
anchorage: {input: kN, means: design resistance of its anchorage, default: 0}
overturning_moment: {input: kNm, means: design moment of the horizontal forces about the ground}
roof_lift: {input: kN, means: design lift of the wind on the roof}
stabilising_weight: {input: kN, means: design weight above the foundation}
foundation_ballast: {input: kN, means: design weight of the foundation}
weight_is_known: {input: flag, means: whether the project gives any weight}
base_width: {input: m, means: size of the base along the load}

E_d_dst:
  means: destabilising moment about the leeward edge
  clause: 7.2.1
  unit: kNm
  provenance: unconfirmed
  formula: abs(overturning_moment) + roof_lift * base_width / 2

E_d_stb:
  means: stabilising moment of the weight above the foundation
  clause: 7.2.1
  unit: kNm
  provenance: unconfirmed
  formula: if(weight_is_known, stabilising_weight * base_width / 2, missing("Give the weight of the building, as loads on its storeys or its walls."))

E_d_stb_anchored:
  means: stabilising moment with the foundation
  clause: 7.2.1
  unit: kNm
  provenance: unconfirmed
  formula: if(foundation_ballast > 0, (stabilising_weight + foundation_ballast) * base_width / 2, E_d_dst <= E_d_stb, E_d_stb, missing("Its own weight does not hold it, so its foundation must. Give foundation_weight under building."))
