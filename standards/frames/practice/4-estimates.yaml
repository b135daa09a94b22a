# Regressions for unbraced semi-rigid frames by Vilguts, Stamatopoulos and Malo. They screen; they never give a pass.
frame_length: {input: m, means: sum of the bays}
frame_breadth: {input: m, means: size of the building across the frames}
column_EI: {input: kNm2, means: bending stiffness of one column}
top_pressure: {input: kN/m2, means: overall wind pressure at the top}
lasting_floor_load: {input: kN/m2, means: quasi-permanent load on a floor}
largest_top_sway: {input: mm, means: largest sway of the top}
largest_storey_sway: {input: mm, means: largest storey drift}
v_b0: {input: m/s, means: fundamental basic wind velocity}
damping_ratio: {input: number, means: damping ratio of the building}

has_estimates:
  <<: &paper {provenance: secondary, source: Østmoe 2021}
  means: whether the frame is of the kind that the regressions were fitted to
  clause: "4.1"
  formula: given(joint_stiffness) and given(top_pressure) and base == "pinned" and storey_count >= 4 and storey_count <= 16

top_sway_estimate:
  <<: *paper
  means: estimated sway of the top
  clause: "4.1"
  unit: m
  takes: {frame_height: m, top_pressure: kN/m2, spacing: m, column_EI: kNm2, joint_stiffness: kNm/rad}
  formula: if(given(base_stiffness), 0.058, 0.066) * (frame_height / storey_count)^3 * storey_count^2 * top_pressure * spacing / (bay_count * column_EI^0.15 * joint_stiffness^0.65)

storey_sway_estimate:
  <<: *paper
  means: estimated storey drift
  clause: "4.1"
  unit: m
  takes: {frame_height: m, top_pressure: kN/m2, spacing: m, column_EI: kNm2, joint_stiffness: kNm/rad}
  formula: if(given(base_stiffness), 0.017, 0.027) * (frame_height / storey_count)^3.3 * storey_count * top_pressure * spacing / (bay_count^0.85 * column_EI^0.2 * joint_stiffness^0.45)

frequency_estimate:
  <<: *paper
  means: estimated first frequency
  clause: "4.1"
  unit: Hz
  takes: {frame_height: m, lasting_floor_load: kN/m2, frame_length: m, spacing: m, column_EI: kNm2, joint_stiffness: kNm/rad}
  formula: if(given(base_stiffness), 2.35, 2.05) * column_EI^0.1 * joint_stiffness^0.3 * bay_count^0.5 / (frame_height^0.85 * (lasting_floor_load * frame_length * spacing)^0.6)

acceleration_estimate:
  <<: *paper
  means: estimated peak acceleration
  clause: "4.1"
  unit: m/s2
  takes: {v_b0: m/s, sway_frequency: Hz, storey_mass: kg, frame_length: m, frame_breadth: m}
  formula: 0.005 * v_b0^2.8 / (sway_frequency^0.6 * (storey_mass / (frame_length * frame_breadth))^0.8 * damping_ratio^0.4 * frame_length^1.05 * frame_breadth^0.15)

# Published analyses lie between 0.59 and 1.34 times the estimates. This margin is our own.
estimate_margin:
  means: factor by which a result may differ from its estimate without a warning
  clause: "4.1"
  provenance: unconfirmed
  value: 2
