# Across the width the mode is uniform. Up the height it is linear unless the project sets another row.
mode_form:
  means: form of the mode up the height
  clause: Table C.1
  unit: text
  provenance: unconfirmed
  value: linear

G_mode:
  means: constant G of a mode
  clause: Table C.1
  provenance: unconfirmed
  by: mode_form
  table: {uniform: 1 / 2, linear: 3 / 8, parabolic: 5 / 18, sinusoidal: 4 / pi^2}

K_mode:
  means: constant K of a mode
  clause: Table C.1
  provenance: unconfirmed
  by: mode_form
  table: {uniform: 1, linear: 3 / 2, parabolic: 5 / 3, sinusoidal: 4 / pi}

B2_annex_C:
  means: background factor, squared, by Annex C
  clause: C.2 (C.1)
  provenance: unconfirmed
  formula: >-
    1 / (1 + 1.5 * sqrt((b_wind / L_turbulence)^2 + (h_wind / L_turbulence)^2 + (b_wind * h_wind /
    L_turbulence^2)^2))

G_phi_y:
  means: size term across the width
  clause: C.2 (C.3)
  provenance: unconfirmed
  formula: G_mode(mode_form = "uniform") * 11.5 * b_wind * n_1_wind / v_m_s

G_phi_z:
  means: size term up the height
  clause: C.2 (C.3)
  provenance: unconfirmed
  formula: G_mode * 11.5 * h_wind * n_1_wind / v_m_s

K_size:
  means: size reduction function K_s
  clause: C.2 (C.3)
  provenance: unconfirmed
  formula: 1 / (1 + sqrt(G_phi_y^2 + G_phi_z^2 + (2 / pi * G_phi_y * G_phi_z)^2))

R2_annex_C:
  means: resonance factor, squared, by Annex C
  clause: C.2 (C.2)
  provenance: unconfirmed
  formula: pi^2 / (2 * delta_total) * S_L * K_size

sigma_a_annex_C:
  means: standard deviation of the acceleration by Annex C
  clause: C.4 (C.4)
  unit: m/s2
  provenance: unconfirmed
  formula: >-
    c_f * rho_air * I_v_s * v_m_s^2 * sqrt(R2) * K_mode(mode_form = "uniform") * K_mode * Phi_floor / (m_e / b_wind)
