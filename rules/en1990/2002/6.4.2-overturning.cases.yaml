# A box of 10 m by 6 m and 3 m high, with 20 kN of wind across it at the top.
shared:
  basis: EN
  actions: [{id: G, kind: permanent}, {id: W, kind: wind}]
  defaults: {stiffness: 5 kN/mm}
  building: {length: 10 m, width: 6 m, height: 3 m, sharing_along_x: rigid, sharing_along_y: rigid}
  storeys: [{id: L1, top: 3 m, loads: {G: 200 kN}}]
  walls:
    - {id: A, along: x, offset: 3 m, length: 4 m}
    - {id: B, along: y, offset: 0 m, length: 4 m}
    - {id: C, along: y, offset: 10 m, length: 4 m}
  level_forces: [{id: H, action: W, storey: L1, along: y, force: 20 kN}]
cases:
  - name: A heavy box stands
    source: "Model-recomputed: 1.5 x 20 x 3 = 90 kNm of 0.9 x 200 x 3"
    expect:
      - {element: building, rule: Overturning, verdict: PASS, utilisation: 0.1667}
      - {element: building, rule: Overturning with the foundation, applies: false}
  - name: A light box tips
    source: "Model-recomputed: 90 kNm of 0.9 x 25 x 3"
    storeys: [{id: L1, top: 3 m, loads: {G: 25 kN}}]
    expect:
      - {element: building, rule: Overturning, verdict: FAIL, utilisation: 1.333}
  - name: Held down, it depends on its foundation
    source: "Model-recomputed as above"
    storeys: [{id: L1, top: 3 m, loads: {G: 25 kN}}]
    walls:
      - {id: A, along: x, offset: 3 m, length: 4 m, hold_downs_per_end: 1}
      - {id: B, along: y, offset: 0 m, length: 4 m, hold_downs_per_end: 1}
      - {id: C, along: y, offset: 10 m, length: 4 m, hold_downs_per_end: 1}
    expect:
      - {element: building, rule: Overturning with the foundation, verdict: NOT_CHECKED, message: foundation_weight}
      - {element: building, rule: Overturning, applies: false}
  - name: With the weight of that foundation
    source: "Model-recomputed: 90 kNm of 0.9 x (25 + 75) x 3"
    building: {length: 10 m, width: 6 m, height: 3 m, sharing_along_x: rigid, sharing_along_y: rigid,
               foundation_weight: 75 kN}
    storeys: [{id: L1, top: 3 m, loads: {G: 25 kN}}]
    walls:
      - {id: A, along: x, offset: 3 m, length: 4 m, hold_downs_per_end: 1}
      - {id: B, along: y, offset: 0 m, length: 4 m, hold_downs_per_end: 1}
      - {id: C, along: y, offset: 10 m, length: 4 m, hold_downs_per_end: 1}
    expect:
      - {element: building, rule: Overturning with the foundation, verdict: PASS, utilisation: 0.3333}
  - name: Top modules under 1 kPa on every zone
    source: "Model-recomputed: lift 1.5 x 24 = 36 kN, with 7.2 from inside; push 1.5 x 1.5 x 4 = 9 kN, so 4.5 + 18 = 22.5 kN at one end; weights 18 and 81 kN"
    site: {v_b0: 25 m/s, terrain: II}
    set: {q_p: 1 kPa, c_s_c_d: 1, k_correlation: 1, c_pe_D: 1, c_pe_E: 0, c_pe_wall: -1, c_pe_roof: -1, weight_per_mass: 10 m/s2}
    sheathings: [{id: OSB, board: osb3, thickness: 12 mm, declared_F_f_Rd: 0.5 kN, edge_spacing: 100 mm}]
    wall_buildups:
      - {id: frame, outer_face: OSB, sheet_width: 1.5 m, grade: C24, stud_width: 45 mm, stud_depth: 145 mm, stud_spacing: 600 mm}
    defaults: {buildup: frame, outer: false, row: R, width: 4 m, length: 6 m}
    building: {length: 12 m, width: 6 m, height: 6 m, roof_shape: flat, sharing_along_x: tributary, sharing_along_y: modules}
    storeys: [{id: L1, top: 3 m}, {id: L2, top: 6 m}]
    rows: [{id: R, offset: 0 m, depth: 6 m}]
    modules: [{id: M1, start: 0 m, mass: 2000 kg}, {id: M2, start: 4 m, mass: 9000 kg},
              {id: M3, start: 8 m, mass: 2000 kg, top_anchorage: 15 kN, roof_anchorage: 54 kN}]
    walls:
      - {id: front, along: x, offset: 0 m}
      - {id: back, along: x, offset: 6 m}
      - {id: A, along: y, offset: 0 m, module: M1}
      - {id: B, along: y, offset: 4 m, module: M1}
      - {id: C, along: y, offset: 4 m, module: M2}
      - {id: D, along: y, offset: 8 m, module: M2, length: 3 m}
      - {id: E, along: y, offset: 8 m, module: M3}
    level_forces: []
    expect:
      - {element: M1, rule: Roof does not lift the top module, verdict: FAIL, utilisation: 2.000}
      - {element: M2, rule: Roof does not lift the top module, verdict: PASS, utilisation: 0.4444}
      - {element: M3, rule: Roof does not lift the top module, verdict: PASS, utilisation: 0.750}
      - {element: M1, rule: Top module does not tip, verdict: FAIL, utilisation: 2.500}
      - {element: M3, rule: Top module does not tip, verdict: PASS, utilisation: 0.9375}
      - {element: M3, rule: Roof is fixed to the top module, verdict: PASS, utilisation: 0.800}
      - {element: M1, rule: Roof is fixed to the top module, verdict: NOT_CHECKED}
