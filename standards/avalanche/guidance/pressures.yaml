avalanche_pressure: {input: kN/m2, means: "pressure of the avalanche on the wall that faces it, under site"}
flow_density: {input: kg/m3, means: density of the dense flow}
flow_factor: {input: number, means: "factor for the kind of snow: 2 dry, 3 typical, up to 6 wet"}
drag_coefficient: {input: number, means: drag coefficient of the building}
flow_angle: {input: deg, means: angle between the flow and the wall, default: 90 deg}
flow_depth: {input: m, means: depth of the dense flow}
struck_width: {input: m, means: width of the wall that is struck}
snowpack_depth: {input: m, means: depth of the snow that lies under the flow}
powder_density: {input: kg/m3, means: density of the powder cloud}
powder_speed: {input: m/s, means: speed of the powder cloud}
powder_height: {input: m, means: height of the powder cloud}
z: {input: m, means: height above the base of the cloud}
design_life: {input: years, means: design life, default: 50 years}
slide_return_period: {input: years, means: "return period of slides at the site, under site"}
takes_the_avalanche: {input: flag, means: whether an action on the frame stands for the avalanche}

p_per_speed_squared:
  means: dense-flow pressure over the square of the speed
  clause: dense flow
  unit: kg/m3
  provenance: secondary
  source: Azimi 2019
  formula: 0.5 * flow_density * flow_factor * drag_coefficient * sin(flow_angle)^2

p_dense:
  means: pressure of the dense flow
  clause: dense flow
  unit: kPa
  provenance: secondary
  source: Azimi 2019
  formula: p_per_speed_squared * v_flow^2

F_dense:
  means: force of the dense flow
  clause: dense flow
  unit: kN
  provenance: secondary
  source: Azimi 2019
  formula: p_dense * flow_depth * struck_width

v_of_pressure:
  means: speed at which the dense flow gives the site's pressure
  clause: dense flow
  unit: m/s
  provenance: secondary
  source: Azimi 2019
  formula: sqrt(avalanche_pressure / p_per_speed_squared)

F_snowpack:
  means: force passed through the snowpack
  clause: snowpack
  unit: kN
  provenance: secondary
  source: Azimi 2019
  formula: struck_width * snowpack_depth * p_dense / 2

M_snowpack:
  means: its moment about the ground
  clause: snowpack
  unit: kNm
  provenance: secondary
  source: Azimi 2019
  formula: 2 / 3 * snowpack_depth * F_snowpack

p_powder_base:
  means: pressure at the base of the powder cloud
  clause: powder cloud
  unit: kPa
  provenance: secondary
  source: Azimi 2019
  formula: 0.5 * powder_density * powder_speed^2
# The source prints 1/3, while its words fit 3. The printed value gives the higher pressure.
powder_exponent:
  means: exponent of the fall of pressure with height
  clause: powder cloud
  provenance: secondary
  source: Azimi 2019
  formula: 1 / 3

p_powder:
  means: pressure of the powder cloud at z
  clause: powder cloud
  unit: kPa
  provenance: secondary
  source: Azimi 2019
  formula: p_powder_base * max((powder_height - z) / powder_height, 0)^powder_exponent
# It is put on the whole face, which is on the safe side of a flow that stays below the eaves.
p_avalanche:
  means: pressure on the wall that faces the avalanche
  clause: design pressure
  unit: kPa
  provenance: secondary
  source: Azimi 2019
  formula: >-
    if(given(avalanche_pressure), avalanche_pressure, not (given(powder_speed) or given(powder_density)), p_dense,
    given(flow_density) or given(flow_speed), max(p_dense, p_powder_base), p_powder_base)

p_most_to_design_for:
  means: pressure above which a building should be protected or moved instead
  clause: design pressure
  unit: kPa
  provenance: unconfirmed
  value: 50

chance_in_life:
  means: chance of at least one slide in the design life
  clause: hazard
  unit: "%"
  provenance: secondary
  source: Azimi 2019
  formula: 1 - (1 - 1 year / slide_return_period)^(design_life / 1 year)
