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
  - name: A heavy box stays pressed and does not slide
    source: "Model-recomputed: e = 90 / 180 = 0.5 m of 1 m; 30 kN of 0.4 x 180"
    building: {length: 10 m, width: 6 m, height: 3 m, sharing_along_x: rigid, sharing_along_y: rigid,
               base_friction: 0.4}
    expect:
      - {element: building, rule: Reaction stays within the core, verdict: PASS, utilisation: 0.500}
      - {element: building, rule: Sliding, verdict: PASS, utilisation: 0.4167}
  - name: At the edge of the core
    source: "Model-recomputed: e = 90 / 90 = 1 m"
    storeys: [{id: L1, top: 3 m, loads: {G: 100 kN}}]
    expect:
      - {element: building, rule: Reaction stays within the core, verdict: PASS, utilisation: 1.000}
      - {element: building, rule: Sliding, verdict: NOT_CHECKED}
  - name: A light box leaves the core and slides
    source: "Model-recomputed: e = 90 / 45 = 2 m; 30 kN of 0.4 x 45 + 2"
    building: {length: 10 m, width: 6 m, height: 3 m, sharing_along_x: rigid, sharing_along_y: rigid,
               base_friction: 0.4, sliding_resistance: 2 kN}
    storeys: [{id: L1, top: 3 m, loads: {G: 50 kN}}]
    expect:
      - {element: building, rule: Reaction stays within the core, verdict: FAIL, utilisation: 2.000}
      - {element: building, rule: Sliding, verdict: FAIL, utilisation: 1.500}
  - name: Hold-downs take the place of the core
    source: "Every wall along the load is held down"
    storeys: [{id: L1, top: 3 m, loads: {G: 50 kN}}]
    walls:
      - {id: A, along: x, offset: 3 m, length: 4 m, hold_downs_per_end: 1}
      - {id: B, along: y, offset: 0 m, length: 4 m, hold_downs_per_end: 1}
      - {id: C, along: y, offset: 10 m, length: 4 m, hold_downs_per_end: 1}
    expect:
      - {element: building, rule: Reaction stays within the core, applies: false}
  - name: No weight is assumed
    source: "The project gives none"
    storeys: [{id: L1, top: 3 m}]
    expect:
      - {element: building, rule: Reaction stays within the core, verdict: NOT_CHECKED}
