shared:
  basis: AU@2020-03-01
  defaults: {category: 2, service_class: 1, floor_layup: CL5, floor_depth: 450 mm, load_eccentricity: 10 mm}
  actions: [{id: G, kind: permanent}, {id: Q, kind: imposed, category: A1}, {id: W, kind: wind}, {id: E, kind: seismic}]
  layups:
    - {id: CL3, layers: [45 mm, 35 mm, 45 mm], moduli: [8000 MPa, 200 MPa, 8000 MPa], <<: &maker {f_m_k: 14 MPa, f_c_0_k: 18 MPa,
       f_c_90_k: 8.9 MPa, f_v_k: 3.8 MPa, f_rolling: 1.2 MPa, f_joint_shear: 1.2 MPa, f_torsion: 1.2 MPa, G_rolling: 40 MPa,
       E_0_05: 6700 MPa, E_90_mean: 266.67 MPa, E_in_plane: 7333.33 MPa, G_in_plane: 533 MPa, rho_mean: 500 kg/m3, rho_k: 420 kg/m3,
       board_width: 140 mm}}
    - {id: CL5, layers: [45 mm, 45 mm, 45 mm, 45 mm, 45 mm], moduli: [8000 MPa, 200 MPa, 6000 MPa, 200 MPa, 8000 MPa], <<: *maker}
  connectors:
    - {id: H, connector_type: hold_down, anchored: false, R_tension_timber: 31.4 kN, R_tension_steel: 31.4 kN}
    - {id: B, connector_type: bracket, anchored: false, R_shear_timber: 70 kN}
  fasteners: [{id: S, fastener_type: screw, d: 8 mm, declared_F_v_Rk: 3.01 kN}]
cases:
  - name: The floor of 3x3haus
    source: "3x3haus, corrected: 46.80 against 79.83 kNm; 34.67 against 574.9 and 190.1 kN"
    clt_floors:
      - {id: F, layup: CL5, span: 5.4 m, panel_width: 2 m, use_category: A1, self_weight: false, loads: {G: 4.6 kN/m2, Q: 1.5 kN/m2}}
    expect:
      - {element: F, rule: CLT floor in bending, verdict: PASS, utilisation: 0.586}
      - {element: F, rule: CLT floor in shear, verdict: PASS, utilisation: 0.060}
      - {element: F, rule: CLT floor in rolling shear, verdict: PASS, utilisation: 0.182}
      - {element: F, rule: CLT floor carries its imposed load, verdict: PASS, utilisation: 1.000}
      - {element: building, rule: CLT in fire, verdict: NOT_CHECKED}

  - name: The same floor as a balcony, and overloaded
    source: "Model-recomputed: Table 3.1 asks 2.0 kPa; 1.35 x 30 x 2 x 5.4^2 / 8 = 295.2 kNm and 218.7 kN"
    clt_floors:
      - {id: F, layup: CL5, span: 5.4 m, panel_width: 2 m, use_category: A1 balcony, self_weight: false, loads: {G: 30 kN/m2, Q: 1.5 kN/m2}}
    expect:
      - {element: F, rule: CLT floor carries its imposed load, verdict: FAIL, utilisation: 1.333}
      - {element: F, rule: CLT floor in bending, verdict: FAIL, utilisation: 3.699}
      - {element: F, rule: CLT floor in rolling shear, verdict: FAIL, utilisation: 1.151}

  - name: A concentrated load governs a short span
    source: "Model-recomputed: 1.2 x 0.5 kPa and 1.5 x 0.6 x 1.8 kN on 0.75 m give 0.979 kNm, against 10.89 at k1 = 0.57"
    clt_floors:
      - {id: F, layup: CL3, span: 1.5 m, use_category: A1, self_weight: false, loads: {G: 0.5 kN/m2, Q: 1.5 kN/m2}}
    expect:
      - {element: F, rule: CLT floor in bending, verdict: PASS, utilisation: 0.090, combination: "1.2 G + 0.9 Q[point]"}

  - name: Two storeys of bearing wall beside a lighter one
    source: "Model-recomputed: EI = 1.137e+12 Nmm2, S = 25.67, Nd = 216.5 kN, Md = 15.42 kNm; bearing 507.3 kN; the storeys shorten by 9.733 and 7.841 mm"
    clt_bearing_walls:
      - {id: low, layup: CL3, height: 3.4 m, loads: {G: 160 kN/m}}
      - {id: top, layup: CL3, height: 3.4 m, loads: {G: 80 kN/m}, stands_on: low, without_openings: true}
      - {id: light, layup: CL3, height: 3.4 m, loads: {G: 20 kN/m}, beside: low, shortening_limit: 3 mm}
    expect:
      - {element: low, rule: CLT wall in compression and bending, verdict: FAIL, utilisation: 1.138}
      - {element: top, rule: CLT wall in compression and bending, verdict: PASS, utilisation: 0.569}
      - {element: low, rule: Floor bears the CLT wall, verdict: PASS, utilisation: 0.426}
      - {element: top, rule: Shortening of a CLT wall, value: 17.57 mm}
      - {element: light, rule: Difference in shortening between CLT walls, verdict: FAIL, utilisation: 1.104}
      - {element: low, rule: Openings in a CLT wall, verdict: NOT_CHECKED}
      - {element: top, rule: Openings in a CLT wall, applies: false}

  - name: A racked wall
    source: "Model-recomputed: Md = 0.85 x 14 x 2.4e8 = 2856 kNm; 35 mm of cross layer and 2 x 28 x 24 crossings at 0.96 MPa; 0.9 x 20.4 kN of weight"
    walls:
      - {id: W, layup: CL3, length: 4 m, height: 3.4 m, shear: {E: 60 kN}, wall_weight: 1.5 kN/m2, hold_down: H, hold_downs_per_end: 2,
         bracket: B, brackets: 1, screw: S, screw_spacing: 150 mm}
    expect:
      - {element: W, rule: CLT in bending in its plane, verdict: PASS, utilisation: 0.071}
      - {element: W, rule: CLT in shear along the board joints, verdict: PASS, utilisation: 0.446}
      - {element: W, rule: CLT glue lines in torsion, verdict: PASS, utilisation: 0.173}
      - {element: W, rule: Hold-downs of a CLT wall, verdict: PASS, utilisation: 0.858, message: weight of 18.36 kN}
      - {element: W, rule: Brackets of a CLT wall, verdict: PASS, utilisation: 0.940}
      - {element: W, rule: Screws between the floor and a CLT wall, verdict: PASS, utilisation: 0.820}
      - {element: W, rule: Vertical load on a CLT wall is given, verdict: NOT_CHECKED}

  - name: The same wall under three times the shear
    source: "Model-recomputed: the same capacities"
    walls:
      - {id: W, layup: CL3, length: 4 m, height: 3.4 m, shear: {E: 180 kN}, wall_weight: 1.5 kN/m2, hold_down: H, hold_downs_per_end: 2,
         bracket: B, brackets: 1, screw: S, screw_spacing: 150 mm}
    expect:
      - {element: W, rule: CLT in bending in its plane, verdict: PASS, utilisation: 0.214}
      - {element: W, rule: CLT in shear along the board joints, verdict: FAIL, utilisation: 1.339}
      - {element: W, rule: CLT glue lines in torsion, verdict: PASS, utilisation: 0.519}
      - {element: W, rule: Hold-downs of a CLT wall, verdict: FAIL, utilisation: 2.575, message: weight of 18.36 kN}
      - {element: W, rule: Brackets of a CLT wall, verdict: FAIL, utilisation: 2.820}
      - {element: W, rule: Screws between the floor and a CLT wall, verdict: FAIL, utilisation: 2.459}

  - name: Overturning presses the end of a loaded wall
    source: "Model-recomputed: 120.4 / 4 + 6 x 204 / 16 = 106.6 kN/m at k1 = 1"
    walls:
      - {id: W, layup: CL3, length: 4 m, height: 3.4 m, shear: {E: 60 kN}, wall_weight: 1.5 kN/m2, hold_down: H, hold_downs_per_end: 2,
         bracket: B, brackets: 1, screw: S, screw_spacing: 150 mm, loads: {G: 100 kN}}
    expect:
      - {element: W, rule: CLT wall in compression and bending, verdict: PASS, utilisation: 0.320}
      - {element: W, rule: Vertical load on a CLT wall is given, applies: false}

  - name: Under the Eurocodes a panel takes the factors of glulam
    source: "Model-recomputed: kmod 0.6 and 0.8 over 1.25; lambda_rel = 1.412, kc = 0.4552; the floor sags 12.75 mm, and 21.20 mm with kdef = 0.8"
    basis: EN
    actions: [{id: G, kind: permanent}, {id: Q, kind: imposed, category: A}]
    clt_floors:
      - {id: F, layup: CL5, span: 5.4 m, panel_width: 2 m, use_category: A, self_weight: false, loads: {G: 4.6 kN/m2, Q: 1.5 kN/m2}, deflection_ratio_fin: 250}
    clt_bearing_walls: [{id: W, layup: CL3, height: 3.4 m, loads: {G: 80 kN/m}}]
    expect:
      - {element: W, rule: CLT wall in compression and bending, verdict: PASS, utilisation: 0.376}
      - {element: F, rule: CLT floor in bending, verdict: PASS, utilisation: 0.585}
      - {element: F, rule: CLT floor carries its imposed load, verdict: FAIL, utilisation: 1.333}
      - {element: F, rule: "Final deflection, project limit", verdict: PASS, utilisation: 0.981}
      - {element: F, rule: Floor frequency, verdict: FAIL, utilisation: 1.397}
      - {element: building, rule: CLT in fire, verdict: NOT_CHECKED}

  - name: A long joint to the wall does not deepen a diaphragm
    source: "Model-recomputed: 100 kN on 35 mm against 0.8 x 1.2 MPa, over 6 m and over 2 m; 67.2 kN just fills 2 m"
    clt_diaphragms:
      - {id: D1, layup: CL3, span: 8 m, depth: 2 m, joint_length: 6 m, loads: {E: 200 kN}}
      - {id: D2, layup: CL3, span: 8 m, depth: 2 m, joint_length: 6 m, loads: {E: 134.4 kN}}
      - {id: D3, layup: CL3, span: 8 m, depth: 2 m, loads: {E: 200 kN}}
    expect:
      - {element: D1, rule: CLT in shear along the board joints, verdict: PASS, utilisation: 0.496}
      - {element: D1, rule: CLT diaphragm in shear over its depth, verdict: FAIL, utilisation: 1.488}
      - {element: D2, rule: CLT diaphragm in shear over its depth, verdict: PASS, utilisation: 1.000}
      - {element: D3, rule: CLT in shear along the board joints, verdict: FAIL, utilisation: 1.488}
      - {element: D3, rule: CLT diaphragm in shear over its depth, applies: false}
