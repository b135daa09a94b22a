shared:
  basis: AU@2020-03-01
  importance_level: 2
  site: {hazard_factor: 0.1, subsoil_class: Ce}
  building: {length: 10 m, width: 10 m, height: 3 m, roof_pitch: 0 deg, sharing_along_x: rigid, sharing_along_y: rigid}
  storeys: [{id: S, top: 3 m, seismic_weight: 1000 kN}]
  walls:
    - {id: X1, along: x, offset: 0 m, length: 4 m, stiffness: 10 kN/mm}
    - {id: X2, along: x, offset: 10 m, length: 4 m, stiffness: 10 kN/mm}
    - {id: Y1, along: y, offset: 0 m, length: 4 m, stiffness: 10 kN/mm}
    - {id: Y2, along: y, offset: 10 m, length: 4 m, stiffness: 10 kN/mm}
cases:
  - name: The earthquake exceeds the notional load
    source: "Model-recomputed: 0.015 x 4/3 x 1000 = 20 kN against 139.8 kN"
    evidence: {ties_provided: true}
    expect:
      - {element: S, rule: Notional lateral load, value: 20.0 kN}
      - {element: S, rule: Notional lateral load is covered, applies: false}
      - {element: building/evidence, rule: Parts are tied together, verdict: PASS}

  - name: A small earthquake does not
    source: "Model-recomputed: 0.75 x 0.01 x 3.68 x 0.38 x 1000 = 10.5 kN against 20 kN"
    importance_level: 1
    site: {hazard_factor: 0.01, subsoil_class: Ce}
    evidence: {ties_provided: false}
    expect:
      - {element: S, rule: Notional lateral load is covered, verdict: NOT_CHECKED}
      - {element: building/evidence, rule: Parts are tied together, verdict: FAIL}

  - name: Ties alone are not enough
    source: "The rule as it is worded; no number is involved"
    walls: []
    evidence: {ties_provided: true}
    expect:
      - {element: building/evidence, rule: Parts are tied together, verdict: NOT_CHECKED}
