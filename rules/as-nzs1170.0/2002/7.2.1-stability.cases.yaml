shared:
  basis: AU@2020-03-01
  importance_level: 2
  actions: [{id: G, kind: permanent}, {id: Q, kind: imposed, category: A1}, {id: W, kind: wind}, {id: E, kind: seismic}]
  site: {hazard_factor: 0.1, subsoil_class: Ce}
  building: {length: 10 m, width: 10 m, height: 3 m, roof_pitch: 0 deg, sharing_along_x: rigid, sharing_along_y: rigid}
cases:
  - name: Uplift against 0.9 G
    source: "Model-recomputed: 9 / (0.9 x 10) and 12 / (0.9 x 10 + 2)"
    site: {}
    supports:
      - {id: A, reactions: {G: 10 kN, W: -9 kN}}
      - {id: B, reactions: {G: 10 kN, W: -12 kN}, anchorage: 2 kN}
    expect:
      - {element: A, rule: Support stays down, verdict: PASS, utilisation: 1.000}
      - {element: B, rule: Support stays down, verdict: FAIL, utilisation: 1.091}

  - name: A light building overturns
    source: "Model-recomputed: 139.84 x 3 against 0.9 x 80 x 5"
    storeys: [{id: S, top: 3 m, seismic_weight: 1000 kN, loads: {G: 80 kN}}]
    walls:
      - {id: X1, along: x, offset: 0 m, length: 4 m, stiffness: 10 kN/mm}
      - {id: X2, along: x, offset: 10 m, length: 4 m, stiffness: 10 kN/mm}
      - {id: Y1, along: y, offset: 0 m, length: 4 m, stiffness: 10 kN/mm}
      - {id: Y2, along: y, offset: 10 m, length: 4 m, stiffness: 10 kN/mm}
    expect:
      - {element: building, rule: Building does not overturn, verdict: FAIL, utilisation: 1.165}

  - name: Held to its foundation it does not
    source: "Model-recomputed: 139.84 x 3 against 0.9 x (80 + 120) x 5"
    building: {length: 10 m, width: 10 m, height: 3 m, roof_pitch: 0 deg, sharing_along_x: rigid, sharing_along_y: rigid, foundation_weight: 120 kN}
    storeys: [{id: S, top: 3 m, seismic_weight: 1000 kN, loads: {G: 80 kN}}]
    walls:
      - {id: X1, along: x, offset: 0 m, length: 4 m, stiffness: 10 kN/mm, hold_downs_per_end: 1}
      - {id: X2, along: x, offset: 10 m, length: 4 m, stiffness: 10 kN/mm, hold_downs_per_end: 1}
      - {id: Y1, along: y, offset: 0 m, length: 4 m, stiffness: 10 kN/mm, hold_downs_per_end: 1}
      - {id: Y2, along: y, offset: 10 m, length: 4 m, stiffness: 10 kN/mm, hold_downs_per_end: 1}
    expect:
      - {element: building, rule: Building does not overturn with its foundation, verdict: PASS, utilisation: 0.466}
      - {element: building, rule: Building does not overturn, applies: false}
