# One simply supported span, which carries in one direction. Forces are for the width of the panel.
area_load: {input: kN/m2, means: load on the floor in this combination}
point_load: {input: kN, means: concentrated load in this combination, default: 0}
permanent_load: {input: kN/m2, means: permanent load on the floor}
lasting_load: {input: kN/m2, means: the part of the loads that acts in the long term}
imposed_load: {input: kN/m2, means: imposed load that the project gives}
imposed_load_required: {input: kN/m2, means: imposed load for its category of use}
vibrating_mass: {input: kg/m2, means: mass of the floor, default: permanent_load / 9.81 m/s2}

clt_point_width:
  means: width that shares a concentrated load
  clause: "2.1"
  unit: m
  provenance: unconfirmed
  formula: min(panel_width, panel_span / 2)

clt_floor_moment:
  means: design moment
  clause: "2.1"
  unit: kNm
  provenance: secondary
  source: 3x3haus
  formula: abs(area_load * panel_span^2 / 8 + point_load / clt_point_width * panel_span / 4) * panel_width

clt_floor_shear:
  means: design shear
  clause: "2.1"
  unit: kN
  provenance: secondary
  source: 3x3haus
  formula: (abs(area_load) * panel_span / 2 + abs(point_load) / clt_point_width) * panel_width

clt_sag:
  means: instantaneous deflection
  clause: "2.2"
  unit: mm
  provenance: secondary
  source: 3x3haus
  formula: (5 * area_load * panel_span^4 / 384 + point_load / clt_point_width * panel_span^3 / 48) * panel_width / clt_EI

clt_sag_permanent:
  means: instantaneous deflection under the permanent load
  clause: "2.2"
  unit: mm
  provenance: secondary
  source: 3x3haus
  formula: clt_sag(area_load = permanent_load, point_load = 0 kN)

clt_sag_unit_load:
  means: deflection under 1 kN
  clause: "2.3"
  unit: mm
  provenance: secondary
  source: 3x3haus
  formula: clt_sag(area_load = 0 kN/m2, point_load = 1 kN)

clt_frequency:
  means: first natural frequency on rigid supports
  clause: "2.3"
  unit: Hz
  provenance: secondary
  source: 3x3haus
  formula: pi / (2 * panel_span^2) * sqrt(clt_EI / panel_width / vibrating_mass)

clt_strip_weight:
  means: weight that vibrates with the strip that shares a concentrated load
  clause: "2.3"
  unit: kN/m
  provenance: unconfirmed
  formula: vibrating_mass * 9.81 m/s2 * clt_point_width

# The gamma method already has the shear of the cross layers in its bending stiffness.
clt_GA:
  means: shear stiffness of that strip's spanning layers
  clause: "2.3"
  unit: kN
  provenance: unconfirmed
  formula: clt_EA / 16 * clt_point_width / panel_width
