shared: {basis: EN}
cases:
  - name: Only permanent load holds a support down
    source: "Model-recomputed: 1.5 x 6 against 0.9 x 10; 1.5 x 8 against 9, and against 9 + 7"
    actions: [{id: G, kind: permanent}, {id: Q, kind: imposed, category: A}, {id: W, kind: wind}]
    supports:
      - {id: A, reactions: {G: 10 kN, Q: 20 kN, W: -6 kN}}
      - {id: B, reactions: {G: 10 kN, W: -8 kN}}
      - {id: C, reactions: {G: 10 kN, W: -8 kN}, anchorage: 7 kN}
    expect:
      - {element: A, rule: Support does not lift off, verdict: PASS, utilisation: 1.000, combination: 0.9 G + 1.5 W}
      - {element: B, rule: Support does not lift off, verdict: FAIL, utilisation: 1.333}
      - {element: C, rule: Support does not lift off, verdict: PASS, utilisation: 0.750}

  - name: Under EKS 10 the safety class eases equilibrium
    source: "Model-recomputed: 0.91 x 1.5 x 6 against 9"
    basis: SE@2018-01-01
    consequence_class: CC2
    actions: [{id: G, kind: permanent}, {id: Q, kind: imposed, category: A}, {id: W, kind: wind}]
    supports:
      - {id: A, reactions: {G: 10 kN, Q: 20 kN, W: -6 kN}}
    expect:
      - {element: A, rule: Support does not lift off, verdict: PASS, utilisation: 0.910}

  - name: Under EKS 11 it does not
    source: "Model-recomputed: 1.5 x 6 against 9"
    basis: SE@2019-07-01
    consequence_class: CC2
    actions: [{id: G, kind: permanent}, {id: Q, kind: imposed, category: A}, {id: W, kind: wind}]
    supports:
      - {id: A, reactions: {G: 10 kN, Q: 20 kN, W: -6 kN}}
    expect:
      - {element: A, rule: Support does not lift off, verdict: PASS, utilisation: 1.000}

  - name: The factors of BFS 2024:6 are not known
    source: "They were not found"
    basis: SE@2025-07-01
    actions: [{id: G, kind: permanent}, {id: Q, kind: imposed, category: A}, {id: W, kind: wind}]
    supports:
      - {id: A, reactions: {G: 10 kN, Q: 20 kN, W: -6 kN}}
    expect:
      - {element: A, rule: Support does not lift off, verdict: NOT_CHECKED, message: "gamma_G"}
