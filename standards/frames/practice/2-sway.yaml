frame_height: {input: m, means: height of the frame}
top_sway: {input: mm, means: sway of the top}
storey_sway: {input: mm, means: drift of one storey}
swaying_height: {input: m, means: height of that storey}
swaying_level: {input: m, means: level of the top of that storey}
slip_known: {input: flag, means: whether the slip of the diagonals is in the sway}
top_drift_ratio: {input: number, means: "the project's limit on the sway of the top, as the height over this"}
storey_drift_ratio: {input: number, means: "the project's limit on storey drift, as the storey height over this"}
sway_frequency: {input: Hz, means: first natural frequency of sway}
frame_storey_mass: {input: kg, means: mass that one frame carries at a floor}
lowest_floor_mode: {input: number, means: the first mode at the lowest floor}
middle_floor_mode: {input: number, means: the first mode at half the storeys}
bracing_symmetric: {input: flag, means: whether the bracing is symmetric in plan, default: false}

top_sway_limit: {means: limit on the sway of the top, clause: "2.1", unit: mm, provenance: secondary, source: Østmoe 2021, formula: frame_height / top_drift_ratio}
storey_sway_limit: {means: limit on storey drift, clause: "2.2", unit: mm, provenance: secondary, source: Østmoe 2021, formula: swaying_height / storey_drift_ratio}

gravity:
  means: acceleration of gravity
  clause: "2.3"
  unit: m/s2
  provenance: secondary
  source: Østmoe 2021
  value: 9.81 m/s2

# More mass lowers the acceleration, so snow, which is mostly absent, is not counted on.
moves_with_the_frame:
  means: whether the lasting share of an action counts as mass
  clause: "2.3"
  provenance: secondary
  source: Østmoe 2021
  formula: one_of(action_kind, "permanent", "imposed")

storey_mass:
  means: mass of one floor of the whole building
  clause: "2.3"
  unit: kg
  provenance: secondary
  source: Østmoe 2021
  formula: frame_storey_mass * frame_breadth / spacing

resonant_below:
  means: frequency below which gusts make a building resonate
  clause: "2.4"
  unit: Hz
  provenance: secondary
  source: Østmoe 2021
  value: 2 Hz
