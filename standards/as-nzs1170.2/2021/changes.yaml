# Only what differs from 2011.
V_R_formula:
  clause: Table 3.1(A)
  provenance: secondary
  source: utilityscripts
  by: wind_region
  table:
    A0, A1, A2, A3, A4, A5: 67 - 41 * R_wind^-0.1
    B1, B2: 106 - 92 * R_wind^-0.1
    C: 122 - 104 * R_wind^-0.1
    D: 156 - 142 * R_wind^-0.1

F_cyclone:
  means: factor FC or FD, which the climate change multiplier replaces
  clause: "3.4"
  provenance: secondary
  source: utilityscripts
  value: 1

M_c:
  means: climate change multiplier
  clause: Table 3.3
  provenance: secondary
  source: utilityscripts; Constratum
  formula: if(one_of(wind_region, "B2", "C", "D"), 1.05, 1)

M_d:
  clause: Table 3.2(A)
  provenance: secondary
  source: utilityscripts; Constratum
  by: [wind_region, wind_from]
  table: M_d-2021.csv

M_d_cladding:
  clause: "3.3"
  provenance: secondary
  source: utilityscripts
  formula: if(one_of(wind_region, "B2", "C", "D"), 1, M_d)

M_z_table:
  clause: Table 4.1
  provenance: secondary
  source: utilityscripts; Constratum
  by: [terrain_category, z_table]
  table: M_z_cat-2021.csv
  interpolate: [terrain_category, z_table]

M_z_cat:
  clause: 4.2.2
  provenance: secondary
  source: utilityscripts; Constratum
  formula: if(wind_region == "A0", M_z_A0, M_z_table)

M_z_A0:
  means: terrain and height multiplier in region A0
  clause: Table 4.1
  provenance: unconfirmed
  formula: if(z_table <= 100 m, M_z_table(terrain_category = 2), 1.24)

M_s:
  clause: 4.3.1
  provenance: secondary
  source: Constratum
  formula: if(mean_roof_height > 25 m, 1, M_s_table)

M_t:
  clause: 4.4.1
  provenance: secondary
  source: Constratum
  formula: max(1, if(wind_region == "A0", 0.5 + 0.5 * hill_multiplier, wind_region == "A4" and altitude > 500 m, hill_multiplier * lee_multiplier * (1 + 0.00015 * altitude / 1 m), max(hill_multiplier, lee_multiplier)))

V_sit:
  clause: "2.2"
  provenance: secondary
  source: utilityscripts
  formula: V_R * M_c * M_d * M_z_cat * M_s * M_t

K_a_windward:
  clause: Table 5.4
  provenance: secondary
  source: utilityscripts
  formula: if(mean_roof_height < 25 m, K_a_windward_low, 1)

K_a_leeward:
  clause: Table 5.4
  provenance: secondary
  source: utilityscripts
  formula: if(mean_roof_height < 25 m, K_a_leeward_low, 1)

K_a_windward_low:
  means: area reduction factor for the windward wall of a low building
  clause: Table 5.4
  provenance: secondary
  source: utilityscripts
  by: tributary_area
  points: {10 m2: 1.0, 25 m2: 0.95, 100 m2: 0.9}
  outside: nearest

K_a_leeward_low:
  means: area reduction factor for the leeward wall of a low building
  clause: Table 5.4
  provenance: secondary
  source: utilityscripts
  by: tributary_area
  points: {25 m2: 1.0, 100 m2: 0.95}
  outside: nearest
