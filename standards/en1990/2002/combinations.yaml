# Each formula gives the factor on one action. Every variable action leads in turn, and is also left out.

"6.10":
  situation: ultimate
  clause: 6.4.3.2 (6.10)
  when: not use_6_10ab
  permanent: K_FI_G * gamma_G_sup
  favourable: gamma_G_inf
  leading: K_FI * gamma_Q * alpha_leading
  accompanying: K_FI * gamma_Q * psi_0 * acts_with_leading
  provenance: secondary
  source: ec-design

"6.10a":
  situation: ultimate
  clause: 6.4.3.2 (6.10a)
  when: use_6_10ab
  permanent: K_FI_G * gamma_G_sup
  favourable: gamma_G_inf
  accompanying: if(variable_in_6_10a, K_FI * gamma_Q * psi_0, 0)
  provenance: secondary
  source: ec-design

"6.10b":
  situation: ultimate
  clause: 6.4.3.2 (6.10b)
  when: use_6_10ab
  permanent: K_FI_G * gamma_G_6_10b
  favourable: gamma_G_inf
  leading: K_FI * gamma_Q * alpha_leading
  accompanying: K_FI * gamma_Q * psi_0 * acts_with_leading
  provenance: secondary
  source: ec-design

"EQU":
  situation: equilibrium
  clause: 6.4.2, Table A1.2(A)
  permanent: K_FI_EQU * gamma_G_dst
  favourable: gamma_G_stb
  leading: K_FI_EQU * gamma_Q_dst
  accompanying: K_FI_EQU * gamma_Q_dst * psi_0 * acts_with_leading
  provenance: secondary
  source: Rubel 2018

"6.11b":
  situation: accidental
  clause: 6.4.3.3 (6.11b)
  permanent: 1
  exceptional: 1
  leading: psi_accidental
  accompanying: psi_2
  provenance: secondary
  source: Omkreds; lastutec

"6.11b fire":
  situation: fire
  clause: 6.4.3.3 (6.11b)
  permanent: 1
  leading: psi_fire
  accompanying: psi_2
  provenance: secondary
  source: Omkreds; lastutec

"6.14b":
  situation: characteristic
  clause: 6.5.3 (6.14b)
  permanent: 1
  leading: alpha_leading
  accompanying: psi_0 * acts_with_leading
  provenance: secondary
  source: ec-design; lastutec

"6.15b":
  situation: frequent
  clause: 6.5.3 (6.15b)
  permanent: 1
  leading: psi_1
  accompanying: psi_2
  provenance: secondary
  source: Omkreds; Norwegian glulam handbook

"6.16b":
  situation: quasi-permanent
  clause: 6.5.3 (6.16b)
  permanent: 1
  accompanying: psi_2
  provenance: secondary
  source: ec-design; Norwegian glulam handbook
