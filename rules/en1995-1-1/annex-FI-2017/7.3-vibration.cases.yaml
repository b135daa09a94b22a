shared:
  basis: FI@2018-04-01
  defaults: {service_class: 1, grade: C24, b: 45 mm, h: 220 mm, lateral_buckling_length: 0 m, self_weight: false}
  actions: [{id: G, kind: permanent}, {id: Q, kind: imposed, category: A}, {id: S, kind: snow}]
cases:
  - name: The worked floor of the LVL Handbook, bare and with a stiff deck
    source: "Model-recomputed: 1.319 and 0.618 mm, published as 1.3 and 0.6; f_1 = 9.035 Hz with 30 kg/m2 added"
    members:
      - {id: J1, span: 4.5 m, loads: {G: 0.4 kN/m, Q: 1.2 kN/m}, spacing: 400 mm, floor_width: 5 m, floor_EI_along: 1790 kNm2/m, floor_EI_across: 3.11 kNm2/m}
      - {id: J2, span: 4.5 m, loads: {G: 0.4 kN/m, Q: 1.2 kN/m}, spacing: 400 mm, floor_width: 5 m, floor_EI_along: 1790 kNm2/m, floor_EI_across: 64.4 kNm2/m}
      - {id: J3, span: 4.5 m, loads: {G: 0.4 kN/m, Q: 1.2 kN/m}, spacing: 400 mm, floor_width: 5 m, floor_EI_along: 1790 kNm2/m, floor_EI_across: 300 kNm2/m}
    expect:
      - {element: J1, rule: "Floor deflection under 1 kN, Finland", verdict: FAIL, utilisation: 2.639}
      - {element: J2, rule: "Floor deflection under 1 kN, Finland", verdict: FAIL, utilisation: 1.237}
      - {element: J3, rule: "Floor deflection under 1 kN, Finland", verdict: PASS, utilisation: 0.842}
      - {element: J1, rule: Floor frequency, verdict: PASS, utilisation: 0.996}
      - {element: J1, rule: Floor deflection under a point load, applies: false}
      - {element: J1, rule: Floor velocity response, applies: false}
      - {element: J1, rule: No velocity check in Finland, value: 9.04 Hz}
