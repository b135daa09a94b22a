joint_moment: {input: kNm, means: design moment in the joint}
moment_resistance: {input: kNm, means: design moment resistance of the joint}
joint_stiffness: {input: kNm/rad, means: rotational stiffness at each end of a beam}
base_stiffness: {input: kNm/rad, means: rotational stiffness at the foot of a column}
beam_joints: {input: text, means: how the beams are joined, default: semi-rigid}
base: {input: text, means: how the columns stand, default: pinned}
joint_evidence: {input: text, means: what the joint stiffness rests on}
rod_planes: {input: number, means: planes of threaded rods in a joint}
rod_angle: {input: deg, means: angle between the rods and the grain}
system: {input: text, means: building system, default: none}
spacing: {input: m, means: width that the frame carries}
bay_count: {input: number, means: number of bays}
storey_count: {input: number, means: number of storeys}
tallest_storey: {input: m, means: largest storey height}
end_stiffness_ratio: {input: number, means: the spring at each end of a diagonal over its EA/L}
deck_EI: {input: kNm2, means: bending stiffness of a deck strip}
deck_EI_across: {input: kNm2, means: bending stiffness of the deck across the strip}
deck_length: {input: m, means: length of deck that this is for}
deck_thickness: {input: mm, means: depth of the deck}
permanent_floor_load: {input: kN/m2, means: permanent load on a floor}

tested_stiffness:
  <<: &thesis {provenance: secondary, source: Østmoe 2021}
  means: the stiffest moment joint that tests support
  clause: "3.2"
  unit: kNm/rad
  value: 15000 kNm/rad

is_called_rigid: {<<: *thesis, means: whether a joint is declared rigid, clause: "3.2", formula: 'beam_joints == "rigid" or base == "fixed"'}
tested_stiffness_per_plane: {<<: *thesis, means: the same for one plane of threaded rods, clause: "3.2", unit: kNm/rad, value: 4500 kNm/rad}
least_rod_angle: {<<: *thesis, means: least angle of a rod to the grain, clause: "3.3", unit: deg, value: 5 deg}
largest_rod_angle: {<<: *thesis, means: largest angle of a rod to the grain, clause: "3.3", unit: deg, value: 70 deg}

within_the_system:
  <<: *thesis
  means: whether the frame lies in the range that WoodSol was developed for
  clause: "3.5"
  formula: spacing <= 2.4 m and storey_count <= 10 and bay_count >= 3 and tallest_storey <= 3 m

# A box deck as a solid plate of the same depth.
deck_E_1: {<<: *thesis, means: equivalent modulus along the deck, clause: "3.6", unit: MPa, formula: deck_EI / (spacing * deck_thickness^3 / 12)}
deck_E_2: {<<: *thesis, means: equivalent modulus across the deck, clause: "3.6", unit: MPa, formula: deck_EI_across / (deck_length * deck_thickness^3 / 12)}
deck_G_12: {<<: *thesis, means: equivalent shear modulus in its plane, clause: "3.6", unit: MPa, formula: sqrt(deck_E_1 * deck_E_2) / 2}
deck_unit_weight: {<<: *thesis, means: equivalent unit weight, clause: "3.6", unit: kN/m3, formula: permanent_floor_load / deck_thickness}
deck_EA: {<<: *thesis, means: axial stiffness of a strip, clause: "3.6", unit: kN, formula: deck_E_1 * deck_thickness * spacing}
deck_GA: {<<: *thesis, means: shear stiffness of a strip, clause: "3.6", unit: kN, formula: 5 / 6 * deck_E_1 / 2 * deck_thickness * spacing}

diagonal_share:
  <<: *thesis
  means: stiffness of a diagonal with its end springs, over EA/L
  clause: "3.7"
  formula: 1 / (1 + 2 / end_stiffness_ratio)
