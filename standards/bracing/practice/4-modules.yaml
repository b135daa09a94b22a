width: {input: m, means: width of the module}
length: {input: m, means: length of the module}
bracing_walls: {input: number, means: walls that brace the module}
weakest_wall: {input: kN, means: resistance of its weakest wall}
strongest_wall: {input: kN, means: resistance of its strongest wall}
width_of_modules: {input: m, means: widths of the row's modules together}
link_resistance: {input: kN/m, means: "design resistance of the links at one level, on the row"}
link_evidence: {input: text, means: document on the links}
stack_moment: {input: kNm, means: design moment of the suction on the gable}
stack_top_force: {input: kN, means: design suction at the top level}
stack_restoring_moment: {input: kNm, means: design moment of the stacks' weight about the gable}
lower_levels: {input: m, means: sum of the levels below the top}
lower_levels_squared: {input: m2, means: sum of their squares}
tie_resistance: {input: kN, means: "design resistance of one tie, on the row"}
ductile_ties: {input: flag, means: whether the ties yield, default: false}

# One tie at the top level and two at each other. Only ties that yield can all take the same force.
tie_force:
  means: design force in the tie that takes most
  clause: "4.1"
  unit: kN
  provenance: secondary
  source: Gipperth 2020
  formula: max(stack_moment - stack_restoring_moment, 0) / if(ductile_ties, top_level + 2 * lower_levels, top_level + 2 * lower_levels_squared / top_level)

least_face_covered:
  means: part of the face that modules must cover for the load on the gaps to be negligible
  clause: "4.2"
  provenance: unconfirmed
  value: 0.98

most_wall_ratio:
  means: ratio of a module's walls beyond which its torsion deserves a look
  clause: "4.3"
  provenance: unconfirmed
  value: 1.5

transport_width:
  means: widest module that goes by road without a police escort in Sweden
  clause: "4.4"
  unit: m
  provenance: secondary
  source: Gipperth 2020
  value: 4.15 m

transport_length:
  means: longest module that usually goes by road
  clause: "4.4"
  unit: m
  provenance: secondary
  source: Gipperth 2020
  value: 13 m
