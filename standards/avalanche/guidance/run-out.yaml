flow_speed: {input: m/s, means: "speed of the dense flow at the building, or else energy_height or path_slope"}
path_slope: {input: deg, means: slope of the path}
dry_friction: {input: number, means: coefficient of dry friction}
viscous_drag: {input: kg/m, means: coefficient of the drag that grows with speed}
cohesion: {input: Pa, means: cohesion of the flow, default: 0 Pa}
energy_height: {input: m, means: height of the energy line above the ground at the building}
energy_line_angle: {input: deg, means: slope of the energy line from the release point}
beta_angle: {input: deg, means: sight angle from the release point to where the slope falls to 10 deg}
drop: {input: m, means: height of the release point above the building}
release_distance: {input: m, means: horizontal distance from the release point to the building}
release_slope: {input: deg, means: steepest slope above the building}
forested: {input: flag, means: whether dense forest covers that slope, default: false}

v_steady:
  means: steady speed on a constant slope
  clause: speed
  unit: m/s
  provenance: secondary
  source: Azimi 2019
  formula: >-
    flow_depth * sqrt(max(flow_density * 9.81 m/s2 * flow_depth * (sin(path_slope) - dry_friction * cos(path_slope))
    - cohesion, 0) / viscous_drag)

H_kinetic:
  means: kinetic energy height at the building
  clause: energy line
  unit: m
  provenance: secondary
  source: Azimi 2019
  formula: >-
    if(given(energy_line_angle) and not given(energy_height), max(drop - release_distance * tan(energy_line_angle),
    0), energy_height)

v_energy:
  means: speed by the energy line
  clause: energy line
  unit: m/s
  provenance: secondary
  source: Azimi 2019
  formula: sqrt(2 * 9.81 m/s2 * H_kinetic)

v_flow:
  means: speed of the dense flow
  clause: speed
  unit: m/s
  provenance: secondary
  source: Azimi 2019
  formula: >-
    if(given(flow_speed), flow_speed, given(energy_height) or given(energy_line_angle), v_energy, given(path_slope),
    v_steady, flow_speed)

L_energy_line:
  means: horizontal run-out by the energy line
  clause: energy line
  unit: m
  provenance: secondary
  source: Azimi 2019
  formula: drop / tan(energy_line_angle)

alpha_deviations:
  means: standard deviations taken off the mean run-out angle
  clause: alpha-beta model
  provenance: unconfirmed
  value: 0

alpha_run_out:
  means: run-out angle
  clause: alpha-beta model
  unit: deg
  provenance: unconfirmed
  formula: 0.96 * beta_angle - 1.4 deg - alpha_deviations * 2.3 deg

L_alpha_beta:
  means: horizontal run-out by the alpha-beta model
  clause: alpha-beta model
  unit: m
  provenance: secondary
  source: Azimi 2019
  formula: drop / tan(alpha_run_out)

release_slope_least:
  means: slope above which an open hillside can release
  clause: release area
  unit: deg
  provenance: secondary
  source: Azimi 2019
  value: 30
