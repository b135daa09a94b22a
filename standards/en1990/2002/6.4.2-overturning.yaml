overturning_moment: {input: kNm, means: design moment of the horizontal forces about the ground}
roof_lift: {input: kN, means: design lift of the wind on the roof}
stabilising_weight: {input: kN, means: design weight above the foundation}
foundation_ballast: {input: kN, means: design weight of the foundation}
weight_is_known: {input: flag, means: whether the project gives any weight}
base_width: {input: m, means: size of the base along the load}
load_along: {input: text, means: axis of the load}
module_push: {input: kN, means: design horizontal force on the top of the module}
lift_from_inside: {input: kN, means: design lift of the pressure under the roof}
module_weight: {input: kN, means: design weight of the module}
roof_ballast: {input: kN, means: design weight of the roof on it}
storey_height: {input: m, means: height of the storey}
module_length: {input: m, means: length of the module}
top_anchorage: {input: kN, means: design resistance to uplift at each end of the module, default: 0}
roof_anchorage: {input: kN, means: "design resistance of the roof's fixings, on the module"}

M_dst:
  means: destabilising moment about the leeward edge
  clause: 6.4.2 (6.7)
  unit: kNm
  provenance: secondary
  source: Gipperth 2020
  formula: abs(overturning_moment) + roof_lift * base_width / 2

M_stb:
  means: stabilising moment of the weight above the foundation
  clause: 6.4.2 (6.7)
  unit: kNm
  provenance: secondary
  source: Gipperth 2020
  formula: if(weight_is_known, stabilising_weight * base_width / 2, missing("Give the weight of the building, as loads on its storeys or its walls."))

# A building that is held down takes its foundation with it, so the weight of that may be what is lacking.
M_stb_anchored:
  means: stabilising moment with the foundation
  clause: 6.4.2 (6.7)
  unit: kNm
  provenance: unconfirmed
  formula: >-
    if(foundation_ballast > 0, (stabilising_weight + foundation_ballast) * base_width / 2, M_dst <= M_stb, M_stb,
    missing("Its own weight does not hold it, so its foundation must. Give foundation_weight under building."))

module_end_lift:
  means: upward force at the windward end of the module, from tipping and from the roof
  clause: 6.4.2 (6.7)
  unit: kN
  provenance: secondary
  source: Gipperth 2020
  formula: abs(module_push) * storey_height / module_length + roof_lift / 2

module_tipping_force:
  means: force that tipping alone leaves for an anchor; negative where none is needed
  clause: 6.4.2 (6.7)
  unit: kN
  signed: true
  provenance: secondary
  source: Gipperth 2020
  formula: abs(module_push) * storey_height / module_length - (module_weight + roof_ballast) / 2
