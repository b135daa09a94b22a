# What holds compressed members and the compressed edges of beams in line.
bracing_type: {input: text, means: "a single support, or a system that holds several members"}
bay_length: {input: m, means: distance between the supports}
bracing_span: {input: m, means: span of the bracing system}
braced_count: {input: number, means: number of members that the bracing holds}
braced_depth: {input: mm, means: depth of the braced beam}
unbraced_k_crit: {input: number, means: k_crit of the beam without its bracing, default: 0}
support_stiffness: {input: kN/mm, means: spring stiffness of the support}
support_resistance: {input: kN, means: design resistance of the support and its fixings}
system_resistance: {input: kN/m, means: design resistance of the bracing system}
system_stiffness: {input: kN/m2, means: line load on the bracing system over its deflection}
external_load: {input: kN/m, means: design wind or other load that the system carries as well}

k_s_bracing:
  means: factor for the stiffness of a support
  clause: 9.2.5.2, Table 9.2
  provenance: unconfirmed
  value: 4
  national: true

k_f_support:
  means: force in the member over the force on its support
  clause: 9.2.5.2, Table 9.2
  provenance: unconfirmed
  national: true
  by: product
  table: {solid: 50, "glulam, lvl": 80}

k_f_system:
  means: factor for the load on a bracing system
  clause: 9.2.5.3, Table 9.2
  provenance: unconfirmed
  value: 30
  national: true

N_braced:
  means: compression in the member, or in the edge of the beam
  clause: 9.2.5.2 (9.36)
  unit: kN
  provenance: unconfirmed
  formula: max(0, if(My == 0, 0, (1 - unbraced_k_crit) * abs(My) / braced_depth) + max(0, -N))

C_bracing:
  means: least stiffness of each support
  clause: 9.2.5.2 (9.34)
  unit: kN/mm
  provenance: unconfirmed
  formula: braced_count * k_s_bracing * N_braced / bay_length

F_bracing:
  means: design force on each support
  clause: 9.2.5.2 (9.35)
  unit: kN
  provenance: unconfirmed
  formula: braced_count * N_braced / k_f_support

k_l_bracing:
  means: reduction for a long span
  clause: 9.2.5.3 (9.38)
  provenance: unconfirmed
  formula: min(1, sqrt(15 m / bracing_span))

q_bracing:
  means: design load that the members put on the bracing system
  clause: 9.2.5.3 (9.37)
  unit: kN/m
  provenance: unconfirmed
  formula: k_l_bracing * braced_count * N_braced / (k_f_system * bracing_span)

q_bracing_total:
  means: that load with the external one
  clause: 9.2.5.3(1)
  unit: kN/m
  provenance: unconfirmed
  formula: q_bracing + if(given(external_load), external_load, 0)

w_bracing_limit:
  means: largest deflection of the bracing system
  clause: 9.2.5.3(2)
  unit: mm
  provenance: unconfirmed
  formula: bracing_span / 500
