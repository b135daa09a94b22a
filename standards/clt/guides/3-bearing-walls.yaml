# A strip of wall, held sideways at its top and its foot. Forces are for the width of the strip.
wall_axial: {input: kN, means: design vertical force on a bracing wall}
wall_moment: {input: kNm, means: design moment in the plane of the wall}
wall_length: {input: m, means: length of the wall}
wall_height: {input: m, means: height of the wall}
line_load: {input: kN/m, means: "design vertical load; on a bracing wall, at the end that overturning presses", default: wall_axial / wall_length + 6 * abs(wall_moment) / wall_length^2}
point_load_spread: {input: m, means: length of wall that takes the concentrated loads}
face_pressure: {input: kN/m2, means: design pressure across the wall}
load_eccentricity: {input: mm, means: from the middle of the wall to the vertical load}
finishes: {input: kN/m2, means: weight of linings and cladding on the wall}
floor_depth: {input: mm, means: depth of the floor panels that the wall presses across their grain; 0 mm if none}
floor_f_c_90: {input: MPa, means: bearing strength f_c_90_k of the lay-up named by floor_layup}
floor_E_90: {input: MPa, means: modulus across the grain E_90_mean of the lay-up named by floor_layup}
carries_load: {input: flag, means: whether the wall's vertical loads and weight are given}
without_openings: {input: flag, means: whether the wall has no doors or windows, default: false}

clt_wall_own_weight:
  means: weight of the panel per length of wall
  clause: "3.1"
  unit: kN/m
  provenance: secondary
  source: 3x3haus
  formula: clt_weight * panel_span

clt_wall_finishes:
  means: weight of its finishes per length of wall
  clause: "3.1"
  unit: kN/m
  provenance: secondary
  source: 3x3haus
  formula: finishes * panel_span

clt_wall_N:
  means: design compression
  clause: "3.1"
  unit: kN
  provenance: secondary
  source: 3x3haus
  formula: max(0, line_load + if(point_load == 0, 0, point_load / point_load_spread)) * panel_width

clt_wall_M:
  means: design moment across the wall
  clause: "3.1"
  unit: kNm
  provenance: secondary
  source: 3x3haus
  formula: clt_wall_N * load_eccentricity + abs(face_pressure) * panel_width * panel_span^2 / 8

clt_N_capacity:
  means: compressive capacity of the upright layers, with buckling
  clause: "3.2"
  unit: kN
  provenance: secondary
  source: 3x3haus
  formula: k_clt * k_clt_buckling * f_c_0_k * clt_EA / max(E_outer, E_core)

clt_interaction:
  means: compression and bending added
  clause: "3.3"
  provenance: secondary
  source: 3x3haus
  formula: clt_wall_M / clt_M_capacity + clt_wall_N / clt_N_capacity

clt_interaction_squared:
  means: the same with the moment's term squared
  clause: "3.3"
  provenance: secondary
  source: 3x3haus
  formula: (clt_wall_M / clt_M_capacity)^2 + clt_wall_N / clt_N_capacity

clt_spread_area:
  means: area over which the load spreads within the floor
  clause: "3.4"
  unit: mm2
  provenance: secondary
  source: 3x3haus
  formula: (t_panel + floor_depth / 4) * panel_width

bearing_spreads:
  means: whether bearing is taken on that area, and not on the contact area
  clause: "3.4"
  provenance: secondary
  source: 3x3haus
  value: false

clt_bearing_capacity:
  means: bearing capacity of the floor under the wall
  clause: "3.4"
  unit: kN
  provenance: secondary
  source: 3x3haus
  formula: k_clt_local * floor_f_c_90 * if(bearing_spreads, clt_spread_area, t_panel * panel_width)

# Shortening, under the line load that lasts.
lasting_line_load: {input: kN/m, means: the part of the line loads that acts in the long term}
permanent_line_load: {input: kN/m, means: the permanent part of the line loads}
shortening_below: {input: mm, means: shortening of the walls that it stands on, default: 0}
shortening_beside: {input: mm, means: shortening up to the top of the wall beside it}
shortening_limit: {input: mm, means: largest difference in shortening from the wall beside it}

moisture_change_along:
  means: drying in service that shortens the upright layers
  clause: "3.5"
  unit: "%"
  provenance: secondary
  source: 3x3haus
  value: 3 %

moisture_change_across:
  means: drying in service that thins the floors
  clause: "3.5"
  unit: "%"
  provenance: secondary
  source: 3x3haus
  value: 4 %

shrinkage_rate_along:
  means: strain along the grain for 1 % of moisture
  clause: "3.5"
  provenance: secondary
  source: 3x3haus
  value: 0.0000675

shrinkage_rate_across:
  means: strain across the grain for 1 % of moisture
  clause: "3.5"
  provenance: secondary
  source: 3x3haus
  value: 0.0027

joint_settlement:
  means: closing of the two joints of a storey
  clause: "3.5"
  unit: mm
  provenance: secondary
  source: 3x3haus
  value: 0.4 mm

shrinkage_along:
  means: shrinkage of the wall
  clause: "3.5"
  unit: mm
  provenance: secondary
  source: 3x3haus
  formula: shrinkage_rate_along * moisture_change_along / 1 % * panel_span

shrinkage_across:
  means: shrinkage of the floors
  clause: "3.5"
  unit: mm
  provenance: secondary
  source: 3x3haus
  formula: shrinkage_rate_across * moisture_change_across / 1 % * floor_depth

creep_along:
  means: long-term compression of the wall
  clause: "3.5"
  unit: mm
  provenance: secondary
  source: 3x3haus
  formula: k_clt_creep * lasting_line_load * panel_width * panel_span / clt_EA

creep_depth:
  means: depth of floor that the load compresses
  clause: "3.5"
  unit: mm
  provenance: secondary
  source: 3x3haus
  formula: floor_depth

creep_across:
  means: long-term compression of the floors
  clause: "3.5"
  unit: mm
  provenance: secondary
  source: 3x3haus
  formula: if(floor_depth == 0, 0, k_clt_creep * lasting_line_load * panel_width * creep_depth / (floor_E_90 * clt_spread_area))

storey_shortening:
  means: shortening of this storey
  clause: "3.5"
  unit: mm
  provenance: secondary
  source: 3x3haus
  formula: shrinkage_along + shrinkage_across + creep_along + creep_across + joint_settlement

total_shortening:
  means: shortening from the base to the top of this wall
  clause: "3.5"
  unit: mm
  provenance: secondary
  source: 3x3haus
  formula: shortening_below + storey_shortening

differential_shortening:
  means: difference from the wall beside it
  clause: "3.5"
  unit: mm
  provenance: secondary
  source: 3x3haus
  formula: abs(total_shortening - shortening_beside)
