shared:
  basis: EN
  defaults: {service_class: 1, grade: C24, b: 45 mm, h: 220 mm, lateral_buckling_length: 0 m, self_weight: false}
  actions: [{id: G, kind: permanent}, {id: Q, kind: imposed, category: A}, {id: S, kind: snow}]
cases:
  - name: A long overhang lifts the back support
    source: "Model-recomputed: 1.5 x 2 x 2 / 2 = 3 kN up at the back, and 6 kN down at the front"
    members:
      - {id: B1, span: 2 m, overhang_end: 2 m, point_loads: [{action: Q, x: 4 m, F: 2 kN}]}
      - {id: B2, span: 2 m, overhang_end: 2 m, point_loads: [{action: Q, x: 4 m, F: 2 kN}], uplift_resistance: 4 kN}
      - {id: B3, span: 2 m, overhang_end: 2 m, point_loads: [{action: Q, x: 4 m, F: 2 kN}], uplift_resistance: 2 kN}
      - {id: J1, span: 3 m, loads: {G: 0.4 kN/m, Q: 1.2 kN/m}}
    expect:
      - {element: B1, rule: Largest reaction, value: 6.00 kN}
      - {element: B1, rule: Support is held down, verdict: NOT_CHECKED, message: uplift_resistance}
      - {element: B2, rule: Support is held down, verdict: PASS, utilisation: 0.750}
      - {element: B3, rule: Support is held down, verdict: FAIL, utilisation: 1.500}
      - {element: J1, rule: Support is held down, applies: false}
