n_1: {input: Hz, means: "first natural frequency along the wind, under wind_responses"}
sway_under_weight: {input: mm, means: top displacement with the self-weight acting sideways}
m_e: {input: kg/m, means: "equivalent mass per height, under wind_responses"}
damping_ratio: {input: number, means: "structural damping as a share of critical, under building"}
damper_decrement: {input: number, means: logarithmic decrement of damping devices, default: 0}
mode_exponent: {input: number, means: exponent of the mode (z/h)^zeta}
floor_height: {input: m, means: height of the highest occupied floor, default: h_wind}
mode_at_floor: {input: number, means: "mode shape at the highest occupied floor, 1 at its largest"}
# The estimate 46 / h of (F.2) is left out: for timber frames it is up to four times too high.
n_1_wind:
  means: first natural frequency along the wind
  clause: F.2 (F.1)
  unit: Hz
  provenance: unconfirmed
  formula: if(given(sway_under_weight) and not given(n_1), sqrt(9.81 m/s2 / sway_under_weight) / (2 * pi), n_1)

Phi_floor:
  means: mode shape at the highest occupied floor
  clause: F.3 (F.13)
  provenance: unconfirmed
  formula: if(given(mode_at_floor), mode_at_floor, (floor_height / h_wind)^mode_exponent)
# Table F.2 has no row for timber buildings, so the damping is the project's.
delta_s:
  means: logarithmic decrement of structural damping
  clause: F.5 (F.15)
  provenance: secondary
  source: Østmoe 2021
  formula: 2 * pi * damping_ratio

delta_a:
  means: logarithmic decrement of aerodynamic damping
  clause: F.5 (F.18)
  provenance: unconfirmed
  formula: c_f * rho_air * b_wind * v_m_s / (2 * n_1_wind * m_e)

delta_total:
  means: logarithmic decrement of damping
  clause: F.5 (F.15)
  provenance: secondary
  source: Østmoe 2021
  formula: delta_s + delta_a + damper_decrement
