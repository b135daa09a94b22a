# What a truss asks of its bars and joints beyond sections 6 and 8.
connector_count: {input: number, means: number of connectors in the joint}
truss_length: {input: m, means: overall length of the truss}
truss_on_nodes: {input: flag, means: "whether the truss is loaded only at its nodes, apart from its own weight"}
truss_pinned: {input: flag, means: "whether every bar is hinged at both ends, as in the simplified analysis"}

limit_on_nodes:
  means: limit on compression with bending in a truss that is loaded at its nodes
  clause: 9.2.1(2)
  provenance: secondary
  source: Rubel 2018
  value: 0.9

limit_simplified:
  means: limit on stresses and joints where the analysis leaves out all bending
  clause: 9.2.1(5)
  provenance: secondary
  source: Rubel 2018
  value: 0.7

k_shortened:
  means: increase of the axial force where a buckling length is shortened
  clause: 9.2.1(4)
  provenance: secondary
  source: Rubel 2018
  value: 1.1

bending_left_out:
  means: whether a pinned truss is loaded at its nodes
  clause: 9.2.1(5)
  provenance: secondary
  source: Rubel 2018
  formula: truss_pinned and truss_on_nodes

length_shortened:
  means: whether the buckling length in the plane is less than the bar
  clause: 9.2.1(4)
  provenance: secondary
  source: Rubel 2018
  formula: buckling_length_y > 0 and buckling_length_y < length

k_truss_joint:
  means: increase of the force on a joint of the truss
  clause: 9.2.1(4), (5)
  provenance: secondary
  source: Rubel 2018
  formula: if(bending_left_out, 1 / limit_simplified, 1) * if(length_shortened, k_shortened, 1)

F_r_d:
  means: force in any direction that every joint of a truss must carry
  clause: 9.2.1 (9.18)
  unit: kN
  provenance: secondary
  source: Rubel 2018
  formula: 1 + 0.1 * truss_length
  takes: {truss_length: m}

F_r_Rd:
  means: capacity of the joint in its weaker direction, short-term in service class 2
  clause: 9.2.1(7)
  unit: kN
  provenance: secondary
  source: Rubel 2018
  formula: F_v_Rd_any(duration = "short", service_class = 2, situation = "ultimate")

F_v_Rd_any:
  means: capacity of the joint in its weaker direction
  clause: 9.2.1(7)
  unit: kN
  provenance: secondary
  source: Rubel 2018
  formula: if(given(connector_type), min(R_tension_timber_d, R_shear_timber_d), min(F_v_Rd_joint(grain_angle = 0 deg, side_angle = 0 deg), F_v_Rd_joint(grain_angle = 90 deg, side_angle = 90 deg)))
