# EI = 1098 kNm2/m along the joists, and the permanent load is 101.9 kg/m2.
shared:
  basis: NO@2021-06-01
  defaults: {service_class: 1, grade: C24, b: 45 mm, h: 220 mm, lateral_buckling_length: 0 m, self_weight: false}
  actions: [{id: G, kind: permanent}, {id: Q, kind: imposed, category: A}, {id: S, kind: snow}]
cases:
  - name: The comfort criterion takes the place of the velocity
    source: "Model-recomputed: w / (f_1 / 18.7)^2.27 with 26.08 Hz and 0.851 mm, and with 13.31 Hz and 2.187 mm"
    members:
      - {id: J1, span: 2.5 m, loads: {G: 0.4 kN/m, Q: 1.2 kN/m}, spacing: 400 mm, floor_width: 5 m, floor_EI_across: 3.11 kNm2/m}
      - {id: J2, span: 3.5 m, loads: {G: 0.4 kN/m, Q: 1.2 kN/m}, spacing: 400 mm, floor_width: 5 m, floor_EI_across: 3.11 kNm2/m}
    expect:
      - {element: J1, rule: "Floor comfort criterion, Norway", verdict: PASS, utilisation: 0.400}
      - {element: J2, rule: "Floor comfort criterion, Norway", verdict: FAIL, utilisation: 4.734}
      - {element: J1, rule: Floor velocity response, applies: false}
