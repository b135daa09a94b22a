F: {input: kN, means: design force on the contact area, default: abs(Vz)}
bearing_length: {input: mm, means: length of the contact area}
bearing_end_distance: {input: mm, means: from the contact area to the end of the timber, default: 0}
bearing_clear_distance: {input: mm, means: clear distance to the next load or support, default: 0}
bearing_support: {input: text, means: discrete or continuous support, default: discrete}
angle: {input: deg, means: angle between the force and the grain, default: 90 deg}

l_ef_bearing:
  means: effective contact length
  clause: 6.1.5(1)
  unit: mm
  provenance: secondary
  source: Norwegian glulam handbook; an-calcs; ourocode
  formula: bearing_length + min(30 mm, bearing_end_distance, bearing_length, bearing_clear_distance / 2) + min(30 mm, bearing_length, bearing_clear_distance / 2)

sigma_c_90_d:
  means: compressive stress across the grain
  clause: 6.1.5 (6.4)
  unit: MPa
  provenance: secondary
  source: Norwegian glulam handbook; an-calcs
  formula: max(F, 0) / (b * l_ef_bearing)

k_c_90:
  means: bearing factor
  clause: 6.1.5(2) to (4)
  national: true
  provenance: secondary
  source: ourocode; an-calcs; Norwegian glulam handbook
  formula: if(not one_of(family, "softwood", "glulam") or not given(bearing_clear_distance) or bearing_clear_distance < 2 * h, 1, bearing_support == "continuous", if(family == "glulam", 1.5, 1.25), family == "softwood", 1.5, bearing_length <= 400 mm, 1.75, 1)

# At an angle the contact area is not lengthened, which is on the safe side.
sigma_c_alpha_d:
  means: compressive stress at an angle to the grain
  clause: 6.2.2
  unit: MPa
  provenance: secondary
  source: ourocode
  formula: max(F, 0) / (b * bearing_length)

f_c_alpha_d:
  means: design compressive strength at that angle
  clause: 6.2.2 (6.16)
  unit: MPa
  provenance: secondary
  source: ourocode
  formula: f_c_0_d / (f_c_0_d * sin(angle)^2 / (k_c_90 * f_c_90_d) + cos(angle)^2)
