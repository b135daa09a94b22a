K_x_of_mode: {input: number, means: mode factor summed over the floors}

L_turbulence:
  means: turbulent length scale at z_s
  clause: B.1 (B.1)
  unit: m
  provenance: secondary
  source: Østmoe 2021
  formula: 300 m * (max(z_s, z_min) / 200 m)^(0.67 + 0.05 * ln(z_0 / 1 m))

f_L:
  means: non-dimensional frequency
  clause: B.1 (B.2)
  provenance: secondary
  source: Østmoe 2021
  formula: n_1_wind * L_turbulence / v_m_s

S_L:
  means: non-dimensional spectral density
  clause: B.1 (B.2)
  provenance: secondary
  source: Østmoe 2021
  formula: 6.8 * f_L / (1 + 10.2 * f_L)^(5 / 3)

B2_annex_B:
  means: background factor, squared, by Annex B
  clause: B.2 (B.3)
  provenance: secondary
  source: Østmoe 2021
  formula: 1 / (1 + 0.9 * ((b_wind + h_wind) / L_turbulence)^0.63)

eta_h:
  means: argument of the admittance over the height
  clause: B.2 (B.7)
  provenance: secondary
  source: Østmoe 2021
  formula: 4.6 * h_wind * f_L / L_turbulence

eta_b:
  means: argument of the admittance over the width
  clause: B.2 (B.8)
  provenance: secondary
  source: Østmoe 2021
  formula: 4.6 * b_wind * f_L / L_turbulence

R_h:
  means: aerodynamic admittance over the height
  clause: B.2 (B.7)
  provenance: secondary
  source: Østmoe 2021
  formula: 1 / eta_h - (1 - exp(-2 * eta_h)) / (2 * eta_h^2)

R_b:
  means: aerodynamic admittance over the width
  clause: B.2 (B.8)
  provenance: secondary
  source: Østmoe 2021
  formula: 1 / eta_b - (1 - exp(-2 * eta_b)) / (2 * eta_b^2)

R2_annex_B:
  means: resonance factor, squared, by Annex B
  clause: B.2 (B.6)
  provenance: secondary
  source: Østmoe 2021
  formula: pi^2 / (2 * delta_total) * S_L * R_h * R_b

nu_crossing:
  means: up-crossing frequency
  clause: B.2 (B.5)
  unit: Hz
  provenance: unconfirmed
  formula: max(n_1_wind * sqrt(R2 / (B2 + R2)), 0.08 Hz)

k_peak:
  means: peak factor k_p
  clause: B.2 (B.4)
  provenance: unconfirmed
  formula: max(sqrt(2 * ln(nu_crossing * 600 s)) + 0.6 / sqrt(2 * ln(nu_crossing * 600 s)), 3)

K_x_power_law:
  means: mode factor for a mode (z/h)^zeta on level ground
  clause: B.4 (B.12)
  provenance: unconfirmed
  formula: >-
    (2 * mode_exponent + 1) * ((mode_exponent + 1) * (ln(z_s / z_0) + 0.5) - 1) / ((mode_exponent + 1)^2 * ln(z_s /
    z_0))

K_x:
  means: mode factor
  clause: B.4 (B.11)
  provenance: secondary
  source: Østmoe 2021
  formula: if(given(K_x_of_mode), K_x_of_mode, K_x_power_law)
# What each floor weighs in the sum that gives K_x_of_mode.
mode_weight:
  means: mean velocity pressure at z over that at z_s
  clause: B.4 (B.11)
  provenance: secondary
  source: Østmoe 2021
  formula: (v_m / v_m_s)^2

sigma_a_annex_B:
  means: standard deviation of the acceleration by Annex B
  clause: B.4 (B.10)
  unit: m/s2
  provenance: secondary
  source: Østmoe 2021
  formula: c_f * rho_air * b_wind * I_v_s * v_m_s^2 * sqrt(R2) * K_x * Phi_floor / m_e
