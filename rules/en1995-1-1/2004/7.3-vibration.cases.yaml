# EI = 1098 kNm2/m along the joists, and the permanent load is 101.9 kg/m2.
shared:
  basis: SE@2020-01-01
  defaults: {service_class: 1, grade: C24, b: 45 mm, h: 220 mm, lateral_buckling_length: 0 m, self_weight: false}
  actions: [{id: G, kind: permanent}, {id: Q, kind: imposed, category: A}, {id: S, kind: snow}]
cases:
  - name: A short floor passes and a long one fails
    source: "Model-recomputed: f_1 = 18.11 and 7.08 Hz; L^3 / (48 EI) + L / (4 GA) = 1.412 and 5.456 mm/kN"
    members:
      - {id: J1, span: 3 m, loads: {G: 0.4 kN/m, Q: 1.2 kN/m}, spacing: 400 mm, floor_width: 5 m, floor_EI_across: 3.11 kNm2/m}
      - {id: J2, span: 4.8 m, loads: {G: 0.4 kN/m, Q: 1.2 kN/m}, spacing: 400 mm, floor_width: 5 m, floor_EI_across: 3.11 kNm2/m}
    expect:
      - {element: J1, rule: Floor frequency, verdict: PASS, utilisation: 0.442}
      - {element: J1, rule: Floor deflection under a point load, verdict: PASS, utilisation: 0.942}
      - {element: J1, rule: Floor velocity response, verdict: PASS, utilisation: 0.651}
      - {element: J2, rule: Floor frequency, verdict: FAIL, utilisation: 1.131}
      - {element: J2, rule: Floor deflection under a point load, verdict: FAIL, utilisation: 3.638}
      - {element: J2, rule: Floor velocity response, verdict: NOT_CHECKED}
  - name: A floor needs its spacing, a cantilever is outside the method, and a roof is no floor
    source: "Model-recomputed: no arithmetic"
    members:
      - {id: J1, span: 3 m, loads: {G: 0.4 kN/m, Q: 1.2 kN/m}}
      - {id: J2, span: 1 m, loads: {G: 0.4 kN/m, Q: 1.2 kN/m}, ends: cantilever}
      - {id: R1, span: 3 m, loads: {G: 0.4 kN/m, S: 1 kN/m}, spacing: 600 mm}
    expect:
      - {element: J1, rule: Floor frequency, verdict: NOT_CHECKED, message: spacing}
      - {element: J2, rule: Vibration of a cantilevered floor, verdict: NOT_CHECKED}
      - {element: R1, rule: Floor frequency, applies: false}
  - name: Without an annex the project chooses a
    source: "Model-recomputed: no arithmetic"
    basis: EN
    members:
      - {id: J1, span: 3 m, loads: {G: 0.4 kN/m, Q: 1.2 kN/m}, spacing: 400 mm, floor_width: 5 m, floor_EI_across: 3.11 kNm2/m}
    expect:
      - {element: J1, rule: Floor deflection under a point load, verdict: NOT_CHECKED, message: vibration_a}
  - name: The UK spreads the force by k_dist
    source: "Model-recomputed: k_dist = 0.3375, a = 1.706 mm, b = 91.8, damping 0.02"
    basis: UK@2021-06-01
    members:
      - {id: J1, span: 4.2 m, loads: {G: 0.4 kN/m, Q: 1.2 kN/m}, spacing: 400 mm, floor_width: 5 m, floor_EI_across: 3.11 kNm2/m}
    expect:
      - {element: J1, rule: Floor deflection under a point load, verdict: PASS, utilisation: 0.730}
      - {element: J1, rule: Floor velocity response, verdict: PASS, utilisation: 0.459}
  - name: A floor joist that is given by its forces cannot pass without vibration
    source: "Model-recomputed: no arithmetic"
    members:
      - {id: J1, member_use: floor, forces: [{action: Q, My: 2 kNm}], out_of_scope: {deflection: by the designer}}
      - {id: J2, member_use: floor, span: 3 m, loads: {G: 0.4 kN/m, Q: 1.2 kN/m}}
      - {id: R1, member_use: roof, forces: [{action: S, My: 2 kNm}]}
    expect:
      - {element: J1, rule: Vibration of a floor given by its forces, verdict: NOT_CHECKED}
      - {element: J2, rule: Vibration of a floor given by its forces, applies: false}
      - {element: R1, rule: Vibration of a floor given by its forces, applies: false}
