height: {input: m, means: "height of the building, under building"}
mean_roof_height: {input: m, means: "average height of the roof, under building", default: height}
wind_from: {input: text, means: point of the compass that the wind comes from}
from_bearing: {input: deg, means: bearing of that point}
x_bearing: {input: deg, means: bearing of the x axis of the plan}
face_turn: {input: deg, means: from the x axis clockwise to the outward normal of the windward face}
terrain_category: {input: number, means: "terrain category 1 to 4, under site"}
shielding_parameter: {input: number, means: shielding parameter s, default: 12}
hill_multiplier: {input: number, means: "hill-shape multiplier Mh; 1 on level ground, under site"}
lee_multiplier: {input: number, means: lee multiplier, default: 1}
altitude: {input: m, means: "height above the sea, under site"}

R_wind:
  means: return period in years
  clause: "3.2"
  provenance: secondary
  source: utilityscripts
  formula: return_period_wind

V_R:
  means: regional gust speed
  clause: Table 3.1
  unit: m/s
  provenance: secondary
  source: utilityscripts; Constratum
  formula: round(V_R_formula) * F_cyclone * 1 m/s

V_R_formula:
  means: regional gust speed in m/s, before rounding
  clause: Table 3.1
  provenance: secondary
  source: utilityscripts; Constratum
  by: wind_region
  table:
    A1, A2, A3, A4, A5: 67 - 41 * R_wind^-0.1
    B: 106 - 92 * R_wind^-0.1
    C: 122 - 104 * R_wind^-0.1
    D: 156 - 142 * R_wind^-0.1

F_cyclone:
  means: factor FC or FD for the cyclonic regions
  clause: "3.4"
  provenance: secondary
  source: utilityscripts
  formula: if(R_wind < 50, 1, wind_region == "C", 1.05, wind_region == "D", 1.10, 1)

M_d:
  means: wind direction multiplier
  clause: Table 3.2
  provenance: secondary
  source: utilityscripts
  by: [wind_region, wind_from]
  table: M_d-2011.csv

M_d_cladding:
  means: wind direction multiplier for cladding
  clause: 3.3.2
  provenance: secondary
  source: utilityscripts
  formula: if(one_of(wind_region, "B", "C", "D"), 1, M_d)

z_table:
  means: height at which Table 4.1 is read
  clause: 4.2.2
  unit: m
  provenance: secondary
  source: utilityscripts
  formula: max(mean_roof_height, 3 m)

M_z_table:
  means: tabulated terrain and height multiplier
  clause: Table 4.1
  provenance: secondary
  source: utilityscripts; Constratum
  by: [terrain_category, z_table]
  table: M_z_cat-2011.csv
  interpolate: [terrain_category, z_table]

M_z_cat:
  means: terrain and height multiplier
  clause: 4.2.2
  provenance: secondary
  source: utilityscripts; Constratum
  formula: M_z_table

M_s_table:
  means: tabulated shielding multiplier
  clause: Table 4.3
  provenance: secondary
  source: utilityscripts
  by: shielding_parameter
  points: {1.5: 0.7, 3: 0.8, 6: 0.9, 12: 1.0}
  outside: nearest

M_s:
  means: shielding multiplier
  clause: 4.3.1
  provenance: secondary
  source: utilityscripts
  formula: M_s_table

M_t:
  means: topographic multiplier
  clause: 4.4.1
  provenance: secondary
  source: Constratum
  formula: max(1, hill_multiplier, lee_multiplier)

V_sit:
  means: site wind speed
  clause: "2.2"
  unit: m/s
  provenance: secondary
  source: 3x3haus
  formula: V_R * M_d * M_z_cat * M_s * M_t

# Speeds vary linearly between the eight points, so a point less than 90 deg off the normal can touch the sector.
in_sector:
  means: whether this direction counts for the face; all do where the plan's bearing is not given
  clause: "2.3"
  provenance: unconfirmed
  formula: not given(x_bearing) or cos(from_bearing - x_bearing - face_turn) > 0.001

V_least:
  means: least design speed at the ultimate limit state
  clause: "2.3"
  unit: m/s
  provenance: unconfirmed
  value: 30 m/s

V_des:
  means: design wind speed, from the worst direction within 45 deg of the normal
  clause: "2.3"
  unit: m/s
  provenance: secondary
  source: 3x3haus
  formula: max(V_sit, V_least)

service_pressure_share:
  means: service pressure over ultimate pressure
  clause: 2.4.1
  provenance: secondary
  source: 3x3haus
  formula: (V_sit(R_wind = return_period_service) / V_des)^2
