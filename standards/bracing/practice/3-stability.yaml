overturning_moment: {input: kNm, means: design moment of the horizontal forces about the ground}
base_shear: {input: kN, means: design horizontal force on the ground}
roof_lift: {input: kN, means: design lift of the wind on the roof}
stabilising_weight: {input: kN, means: design weight above the foundation}
foundation_ballast: {input: kN, means: design weight of the foundation}
weight_is_known: {input: flag, means: whether the project gives any weight}
base_width: {input: m, means: size of the base along the load}
portion_of_building: {input: number, means: its part of the whole building, default: 1}
base_friction: {input: number, means: "design coefficient of friction, under building"}
sliding_resistance: {input: kN, means: "design resistance to sliding other than friction, under building"}

weight_on_base:
  means: weight less the lift on the roof
  clause: "3.1"
  unit: kN
  provenance: secondary
  source: Gipperth 2020
  formula: if(weight_is_known, max(stabilising_weight - roof_lift, 0), missing("Give the weight of the building, as loads on its storeys or its walls."))

base_eccentricity:
  means: distance of the reaction from the centre of the base
  clause: "3.1"
  unit: m
  provenance: secondary
  source: Gipperth 2020
  formula: abs(overturning_moment) / weight_on_base

core_limit:
  means: eccentricity up to which the whole base stays pressed
  clause: "3.1"
  unit: m
  provenance: secondary
  source: Gipperth 2020
  formula: base_width / 6

sliding_capacity:
  means: design resistance to sliding
  clause: "3.2"
  unit: kN
  provenance: unconfirmed
  formula: >-
    if(not given(base_friction) and not given(sliding_resistance), missing("Give base_friction or sliding_resistance under building."),
    if(given(base_friction), base_friction * max(weight_on_base + foundation_ballast, 0), 0)
    + if(given(sliding_resistance), portion_of_building * sliding_resistance, 0))
