cladding: {input: text, means: roughness of the walls and roof, default: ribbed}
# Its rows are the claddings that a project may name.
c_fr:
  means: friction coefficient
  clause: Table 7.10
  provenance: secondary
  source: BlackEye; ourocode
  by: cladding
  table: {smooth: 0.01, rough: 0.02, ribbed: 0.04}
# Walls are taken at the full height and the roof as flat.
swept_girth:
  means: girth of the surfaces that are parallel to the wind
  clause: 7.5(3)
  unit: m
  provenance: secondary
  source: BlackEye
  formula: 2 * h_wind + b_wind

A_fr:
  means: area on which friction acts
  clause: 7.5(3)
  unit: m2
  provenance: secondary
  source: BlackEye; ourocode
  formula: swept_girth * max(d_wind - min(2 * b_wind, 4 * h_wind), 0)

F_friction:
  means: friction force along the wind
  clause: 5.3 (5.7), 5.3(4)
  unit: kN
  provenance: secondary
  source: BlackEye
  formula: if(swept_girth * d_wind <= 4 * 2 * b_wind * h_wind, 0, c_fr * q_p(z = h_wind) * A_fr)

log_d_over_b:
  means: the abscissa of the figure, which is logarithmic
  clause: Figure 7.23
  provenance: unconfirmed
  formula: log10(d_wind / b_wind)

c_f_0:
  means: force coefficient of a rectangle without free ends
  clause: Figure 7.23
  provenance: unconfirmed
  by: log_d_over_b
  # d/b = 0.2, 0.6, 0.7, 1, 2, 5, 10
  points: {-0.69897: 2.0, -0.22185: 2.35, -0.1549: 2.4, 0: 2.1, 0.30103: 1.65, 0.69897: 1.0, 1: 0.9}
  outside: nearest

slenderness_factor:
  means: effective slenderness over h/b
  clause: Table 7.16
  provenance: secondary
  source: Rubel 2018; Østmoe 2021
  by: h_wind
  points: {15 m: 2, 50 m: 1.4}
  outside: nearest

lambda_wind:
  means: effective slenderness
  clause: Table 7.16
  provenance: secondary
  source: Rubel 2018
  formula: min(slenderness_factor * h_wind / b_wind, 70)

log_lambda_wind:
  means: the abscissa of the figure, which is logarithmic
  clause: Figure 7.36
  provenance: unconfirmed
  formula: log10(lambda_wind)

psi_lambda:
  means: end-effect factor of a solid body
  clause: Figure 7.36
  provenance: unconfirmed
  by: log_lambda_wind
  # lambda = 1, 10, 70
  points: {0: 0.6, 1: 0.7, 1.8451: 0.91}
  outside: nearest

psi_r:
  means: factor for rounded corners, which are taken as sharp
  clause: Figure 7.24
  provenance: secondary
  source: Rubel 2018; Østmoe 2021
  value: 1

c_f:
  means: force coefficient
  clause: 7.6 (7.9)
  provenance: secondary
  source: Rubel 2018; Østmoe 2021
  formula: c_f_0 * psi_r * psi_lambda

w_force:
  means: overall force per area of the face, by the force coefficient
  clause: 5.3 (5.3)
  unit: kN/m2
  provenance: secondary
  source: Rubel 2018
  formula: c_s_c_d * c_f * q_p(z = h_wind)
