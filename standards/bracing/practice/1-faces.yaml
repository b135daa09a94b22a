# What rises above the top floor hands its load to that floor.
eaves_strip: {input: m, means: "upright wall above the top floor, along the eaves"}
gable_strip: {input: m, means: height of a rectangle with the area of the gable above the top floor}
parapet: {input: m, means: height of the parapet, default: 0 m}
roof_rise: {input: m, means: rise of the lower slope of the roof, default: 0 m}
loaded_up_to: {input: m, means: height up to which the pressure acts}
s_k: {input: kN/m2, means: characteristic snow load on the ground}
snow_is_declared: {input: flag, means: whether the project has a snow action}
roof_not_held: {input: m2, means: plan area of the roof that no wall holds down}
has_lift: {input: flag, means: whether the building has a lift, default: false}
damp_proof_course: {input: flag, means: whether a barrier parts the timber from concrete and soil, default: false}

eaves_band:
  means: height of wall above the top floor that wind across the ridge meets
  clause: "1.4"
  unit: m
  provenance: secondary
  source: Gipperth 2020
  formula: if(given(eaves_strip), eaves_strip, max(height + parapet - top_level - roof_rise, 0))

gable_band:
  means: height of wall above the top floor that any other wind meets
  clause: "1.4"
  unit: m
  provenance: secondary
  source: Gipperth 2020
  formula: if(given(gable_strip), gable_strip, height + parapet - top_level)

storeys_without_lift:
  means: most storeys that are usual without a lift
  clause: "1.5"
  provenance: secondary
  source: Gipperth 2020
  value: 3


