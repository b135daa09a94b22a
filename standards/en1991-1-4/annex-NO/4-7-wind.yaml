v_b_least:
  provenance: unconfirmed
  value: 22
# The factor starts to rise at 400 m in the far north, and higher up elsewhere.
c_alt:
  clause: NA.4.2
  provenance: unconfirmed
  formula: >-
    if(altitude > 400 m, missing("The altitude factor of this site depends on its region. Supply
    c_alt with set."), 1)

z_0:
  clause: Table NA.4.1
  provenance: secondary
  source: a transcription of the Norwegian tables
  as_recommended: true

z_min:
  clause: Table NA.4.1
  provenance: secondary
  source: a transcription of the Norwegian tables; Østmoe 2021
  by: terrain
  table: {0: 2, I: 2, II: 4, III: 8, IV: 16}

k_terrain:
  clause: Table NA.4.1
  provenance: secondary
  source: a transcription of the Norwegian tables; Østmoe 2021
  by: terrain
  table: {0: 0.16, I: 0.17, II: 0.19, III: 0.22, IV: 0.24}

rho_air:
  provenance: secondary
  source: Østmoe 2021
  as_recommended: true

k_gust:
  provenance: secondary
  source: Østmoe 2021
  as_recommended: true

recommended_c_pe:
  provenance: unconfirmed
  as_recommended: true

response_annex:
  provenance: secondary
  source: Østmoe 2021
  value: B
