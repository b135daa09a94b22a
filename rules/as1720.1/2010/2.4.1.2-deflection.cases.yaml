shared:
  basis: AU@2020-03-01
  defaults: {category: 1, self_weight: false, lateral_buckling_length: 0 m}
  actions: [{id: G, kind: permanent}, {id: Q, kind: imposed, category: A1}, {id: W, kind: wind}, {id: E, kind: seismic}]
cases:
  - name: Creep makes a joist fail
    source: "Model-recomputed: bending and shear: 13.08 mm under G + 0.7 Q, 2 x 9.28 mm under G + 0.4 Q; limit 14 mm"
    members:
      - {id: J, grade: MGP10, b: 45 mm, h: 220 mm, span: 4.2 m, loads: {G: 0.4 kN/m, Q: 1.2 kN/m}}
    expect:
      - {element: J, rule: Short-term deflection, verdict: PASS, utilisation: 0.934}
      - {element: J, rule: Long-term deflection, verdict: FAIL, utilisation: 1.326}
      - {element: J, rule: Floor deflection under 1 kN, verdict: NOT_CHECKED, message: point_load_share}

  - name: A short joist passes, and a floor that spreads little does not
    source: "Model-recomputed: 2 x 2.503 mm against 10; 1.544 mm and 4.055 mm under 1 kN against 2"
    members:
      - {id: J, grade: MGP10, b: 45 mm, h: 220 mm, span: 3 m, loads: {G: 0.4 kN/m, Q: 1.2 kN/m}}
      - {id: K, grade: MGP10, b: 45 mm, h: 220 mm, span: 4.2 m, loads: {G: 0.4 kN/m, Q: 1.2 kN/m}, set: {point_load_share: 0.6}}
      - {id: L, grade: MGP10, b: 45 mm, h: 220 mm, span: 1 m, ends: cantilever, loads: {G: 0.4 kN/m, Q: 1.2 kN/m}}
    expect:
      - {element: J, rule: Long-term deflection, verdict: PASS, utilisation: 0.501}
      - {element: J, rule: Floor deflection under 1 kN, verdict: PASS, utilisation: 0.772}
      - {element: K, rule: Floor deflection under 1 kN, verdict: FAIL, utilisation: 1.217}
      - {element: L, rule: Vibration of a cantilever, verdict: NOT_CHECKED}
      - {element: J, rule: Vibration of a cantilever, applies: false}
  - name: A floor joist that is given by its forces cannot pass without vibration
    source: "Model-recomputed: no arithmetic"
    members:
      - {id: J, grade: MGP10, b: 45 mm, h: 220 mm, member_use: floor, forces: [{action: Q, My: 2 kNm}]}
      - {id: R, grade: MGP10, b: 45 mm, h: 220 mm, member_use: roof, forces: [{action: W, My: 2 kNm}]}
    expect:
      - {element: J, rule: Vibration of a floor given by its forces, verdict: NOT_CHECKED}
      - {element: R, rule: Vibration of a floor given by its forces, applies: false}
