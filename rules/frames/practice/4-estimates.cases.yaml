shared:
  basis: NO@2021-06-01
  defaults: {service_class: 1, self_weight: false}
  actions: [{id: G, kind: permanent}, {id: Q, kind: imposed, category: B}, {id: W, kind: wind}]
cases:
  - name: A deck a hundred times too soft stands out, and a braced frame has no estimate
    source: "Model-recomputed: a = 0.0502 m/s2 at 1.101 Hz and 328.0 kg/m2"
    site: {v_b0: 26 m/s, terrain: IV, altitude: 0 m}
    building: {height: 12 m, length: 12 m, width: 24 m, damping_ratio: 0.019}
    set: {z_e_mode: top, c_pe_D: 0.8, c_pe_E: -0.5, k_correlation: 1, F_friction: 0 kN, timber_weight: 4.3 kN/m3}
    frames:
      - {id: F1, bays: [8 m, 8 m, 8 m], storeys: 4, storey_height: 3 m, spacing: 2.4 m, columns: {grade: GL30c, b: 400 mm, h: 600 mm},
         deck_EI: 131000 kNm2, deck_thickness: 513 mm, floor_loads: {G: 2.3 kN/m2, Q: 3 kN/m2}, roof_loads: {G: 2.3 kN/m2, Q: 3 kN/m2}, pattern_loading: false,
         joint_stiffness: 13000 kNm/rad, along: y, wind: W, column_lines: 6, rigid_offsets: true, self_weight: true}
      - {id: F2, bays: [8 m, 8 m, 8 m], storeys: 4, storey_height: 3 m, spacing: 2.4 m, columns: {grade: GL30c, b: 400 mm, h: 600 mm},
         deck_EI: 1310 kNm2, deck_thickness: 513 mm, floor_loads: {G: 2.3 kN/m2, Q: 3 kN/m2}, roof_loads: {G: 2.3 kN/m2, Q: 3 kN/m2}, pattern_loading: false,
         joint_stiffness: 13000 kNm/rad, along: y, wind: W, column_lines: 6, rigid_offsets: true, self_weight: true, analysis: first_order}
      - {id: F3, bays: [8 m, 8 m, 8 m], storeys: 4, storey_height: 3 m, spacing: 2.4 m, columns: {grade: GL30c, b: 400 mm, h: 600 mm},
         deck_EI: 131000 kNm2, deck_thickness: 513 mm, floor_loads: {G: 2.3 kN/m2, Q: 3 kN/m2}, roof_loads: {G: 2.3 kN/m2, Q: 3 kN/m2}, pattern_loading: false,
         joint_stiffness: 13000 kNm/rad, along: y, wind: W, column_lines: 6, rigid_offsets: true, self_weight: true, diagonals: [{bay: 2, grade: GL30c, b: 140 mm, h: 400 mm}]}
    expect:
      - {element: F1, rule: Estimate of the acceleration, value: 0.0502 m/s2}
      - {element: F2, rule: Sway is plausible, verdict: WARNING}
      - {element: F2, rule: Frequency is plausible, verdict: WARNING}
      - {element: F3, rule: Sway is plausible, applies: false}
