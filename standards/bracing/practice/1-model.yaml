# How a building becomes a model. None of this is in a standard; the clause numbers are our own.
weighed_mass: {input: kg, means: mass}
height: {input: m, means: "height of the building, under building"}
top_level: {input: m, means: level of the top of the highest storey}
storey_count: {input: number, means: number of storeys}
storey_height: {input: m, means: height of the storey}
storey_number: {input: number, means: "the storey, counted from 1"}
load_along: {input: text, means: axis of the load}
face_width: {input: m, means: width of the face that the load meets}
level_force: {input: kN, means: horizontal force at the top of the storey}
storey_shear: {input: kN, means: horizontal force that the storey carries down}
roof_force: {input: kN, means: the part of that which the wind puts on the slopes of the roof}
storey_moment: {input: kNm, means: moment of those forces about the base of the storey}

weight_per_mass:
  means: acceleration of gravity
  clause: "1.1"
  unit: m/s2
  provenance: secondary
  source: Azimi 2019
  value: 9.81 m/s2

weight_of_mass:
  means: weight
  clause: "1.1"
  unit: kN
  provenance: secondary
  source: Gipperth 2020
  formula: weight_per_mass * weighed_mass

count_roof_lift:
  means: whether the wind's lift on the roof is counted in overturning, sliding and the uplift of walls
  clause: "1.2"
  provenance: unconfirmed
  value: true

shear_per_width:
  means: storey shear per length of the face
  clause: "1.3"
  unit: kN/m
  provenance: secondary
  source: Gipperth 2020
  formula: abs(storey_shear) / face_width

level_force_per_width:
  means: force at a level per length of the face
  clause: "1.3"
  unit: kN/m
  provenance: secondary
  source: Gipperth 2020
  formula: abs(level_force) / face_width

roof_force_per_width:
  means: horizontal force on the roof per length of the face
  clause: "1.3"
  unit: kN/m
  provenance: secondary
  source: Gipperth 2020
  formula: abs(roof_force) / face_width
