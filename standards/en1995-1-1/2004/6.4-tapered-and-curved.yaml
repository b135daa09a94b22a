shape: {input: text, means: shape of the member, default: straight}
h_apex: {input: mm, means: "depth at the apex, or at the deep end"}
apex_angle: {input: deg, means: slope of the upper edge at the apex}
taper_angle: {input: deg, means: angle between the upper edge and the grain}
inner_radius: {input: m, means: inner radius}
lamination: {input: mm, means: thickness of the laminations}
apex_volume: {input: m3, means: stressed volume of the apex zone}
station_gap: {input: m, means: "widest gap between positions with forces, from x in every row"}
last_station: {input: m, means: last position with forces}

# A pitched cambered beam is taken at its least depth everywhere but in the apex checks.
h_x:
  means: depth at this position
  clause: 6.4.2
  unit: mm
  provenance: secondary
  source: Norwegian glulam handbook
  by: shape
  table:
    single_tapered: h + (h_apex - h) * x_on_member / length
    double_tapered: h + (h_apex - h) * 2 * min(x_on_member, length - x_on_member) / length
    otherwise: h

x_on_member:
  means: position along the member
  clause: 6.4.2
  unit: m
  provenance: secondary
  source: Norwegian glulam handbook
  formula: if(x <= length, x, missing("A position x lies beyond the length of the member. Correct one of them."))

h_largest:
  means: largest depth
  clause: 6.4.3
  unit: mm
  provenance: secondary
  source: Norwegian glulam handbook
  formula: if(one_of(shape, "straight", "curved"), h, h_apex)

tan_taper:
  means: slope of the tapered edge to the grain
  clause: 6.4.2
  provenance: secondary
  source: Norwegian glulam handbook
  by: shape
  table:
    single_tapered: (h_apex - h) / length
    double_tapered: 2 * (h_apex - h) / length
    pitched_cambered: tan(taper_angle)

# The upper edge is the tapered one, so sagging compresses it.
k_m_alpha:
  means: reduction at a tapered edge
  clause: 6.4.2 (6.39), (6.40)
  provenance: secondary
  source: Norwegian glulam handbook; StructuralDesignKit
  formula: 1 / sqrt(1 + (f_m_y_d * tan_taper / (if(My >= 0, 1.5, 0.75) * f_v_d))^2 + (f_m_y_d * tan_taper^2 / if(My >= 0, f_c_90_d, f_t_90_d))^2)

# The stress peaks between the end and the apex, not where the moment does. This spacing is our own limit.
station_gap_limit:
  means: widest gap between positions that finds the critical section
  clause: 6.4.2
  unit: m
  provenance: unconfirmed
  formula: length / 10

tan_apex:
  means: slope of the upper edge at the apex
  clause: 6.4.3
  provenance: secondary
  source: Norwegian glulam handbook
  by: shape
  table: {double_tapered: tan_taper, curved: 0, pitched_cambered: tan(apex_angle)}

curvature:
  means: depth at the apex over the mean radius
  clause: 6.4.3 (6.48)
  provenance: secondary
  source: Norwegian glulam handbook; StructuralDesignKit
  formula: if(shape == "double_tapered", 0, h_largest / (inner_radius + h_largest / 2))

k_l_apex:
  means: stress factor in bending at the apex
  clause: 6.4.3 (6.43) to (6.47)
  provenance: secondary
  source: Norwegian glulam handbook; StructuralDesignKit
  formula: 1 + 1.4 * tan_apex + 5.4 * tan_apex^2 + (0.35 - 8 * tan_apex) * curvature + (0.6 + 8.3 * tan_apex - 7.8 * tan_apex^2) * curvature^2 + 6 * tan_apex^2 * curvature^3

# The largest moment anywhere is taken to act at the apex, in the sense that opens the curve.
sigma_apex_d:
  means: nominal bending stress at the apex
  clause: 6.4.3 (6.42)
  unit: MPa
  provenance: secondary
  source: Norwegian glulam handbook; StructuralDesignKit
  formula: 6 * abs(My) / (b * h_largest^2)

f_m_apex_d:
  means: design bending strength at the apex
  clause: 6.4.3
  unit: MPa
  provenance: secondary
  source: Norwegian glulam handbook
  formula: f_m_y_d(h_x = h_largest)

k_r:
  means: reduction for bending the laminations
  clause: 6.4.3 (6.49)
  provenance: secondary
  source: StructuralDesignKit
  formula: if(shape == "double_tapered" or inner_radius / lamination >= 240, 1, 0.76 + 0.001 * inner_radius / lamination)

k_p:
  means: stress factor for tension across the grain
  clause: 6.4.3 (6.56) to (6.59)
  provenance: secondary
  source: Norwegian glulam handbook; StructuralDesignKit
  formula: 0.2 * tan_apex + (0.25 - 1.5 * tan_apex + 2.6 * tan_apex^2) * curvature + (2.1 * tan_apex - 4 * tan_apex^2) * curvature^2

sigma_t_90_d:
  means: tensile stress across the grain at the apex
  clause: 6.4.3 (6.54)
  unit: MPa
  provenance: secondary
  source: Norwegian glulam handbook; StructuralDesignKit
  formula: k_p * sigma_apex_d

k_dis:
  means: stress distribution factor
  clause: 6.4.3 (6.52)
  provenance: secondary
  source: Norwegian glulam handbook; StructuralDesignKit; metku
  by: shape
  table: {double_tapered: 1.4, curved: 1.4, pitched_cambered: 1.7}

# The cap of two thirds of the beam is not applied, which is on the safe side.
V_apex:
  means: stressed volume
  clause: 6.4.3(6)
  unit: m3
  provenance: secondary
  source: Norwegian glulam handbook
  formula: if(shape == "double_tapered" and not given(apex_volume), b * h_apex^2, apex_volume)

k_vol:
  means: volume factor
  clause: 6.4.3 (6.51)
  provenance: secondary
  source: Norwegian glulam handbook; StructuralDesignKit
  formula: if(product == "solid", 1, (0.01 m3 / V_apex)^0.2)

tension_across:
  means: share of the strength across the grain used at the apex
  clause: 6.4.3 (6.50)
  provenance: secondary
  source: Norwegian glulam handbook; StructuralDesignKit
  formula: sigma_t_90_d / (k_dis * k_vol * f_t_90_d)

tau_apex_d:
  means: shear stress on the apex section
  clause: 6.4.3 (6.53)
  unit: MPa
  provenance: secondary
  source: NODEMaple
  formula: tau_d(h_x = h_largest)
