# w = 5 q L^4 / (384 EI) + q L^2 / (8 GA), with EI = 439.2 kNm2 and GA = 5693 kN. w_fin = w_inst + 0.6 w(G + 0.3 Q).
shared:
  basis: EN
  defaults: {service_class: 1, grade: C24, b: 45 mm, h: 220 mm, lateral_buckling_length: 0 m, self_weight: false}
  actions: [{id: G, kind: permanent}, {id: Q, kind: imposed, category: A}, {id: S, kind: snow}]
cases:
  - name: A stiff joist meets the strict end of every range
    source: "Model-recomputed: w_inst = 4.158 mm, w_fin = 5.343 mm"
    members:
      - {id: J1, span: 3 m, loads: {G: 0.4 kN/m, Q: 1.2 kN/m}}
    expect:
      - {element: J1, rule: Instantaneous deflection, verdict: PASS, utilisation: 0.416}
      - {element: J1, rule: Net final deflection, verdict: PASS, utilisation: 0.445}
      - {element: J1, rule: Final deflection, verdict: PASS, utilisation: 0.267}
      - {element: J1, rule: "Instantaneous deflection, project limit", applies: false}
  - name: Within the range the project must choose, and past it the joist fails
    source: "Model-recomputed: w_inst = 10.40 mm at 3.8 m and 30.52 mm at 5 m"
    members:
      - {id: J1, span: 3.8 m, loads: {G: 0.4 kN/m, Q: 1.2 kN/m}}
      - {id: J2, span: 5 m, loads: {G: 0.4 kN/m, Q: 1.2 kN/m}}
    expect:
      - {element: J1, rule: Instantaneous deflection, verdict: NOT_CHECKED, utilisation: 0.821, message: deflection_ratio_inst}
      - {element: J2, rule: Instantaneous deflection, verdict: FAIL, utilisation: 1.831}
      - {element: J2, rule: Net final deflection, verdict: FAIL, utilisation: 1.961}
      - {element: J2, rule: Final deflection, verdict: FAIL, utilisation: 1.177}
  - name: The project's limits take the place of the range, and precamber helps the net deflection only
    source: "Model-recomputed: w_inst = 15.38 mm, w_fin = 19.76 mm, less 8 mm"
    members:
      - {id: J1, span: 4.2 m, loads: {G: 0.4 kN/m, Q: 1.2 kN/m}, precamber: 8 mm, deflection_ratio_inst: 250, deflection_ratio_net_fin: 300, deflection_ratio_fin: 250, deflection_limit: 10 mm}
    expect:
      - {element: J1, rule: Instantaneous deflection, applies: false}
      - {element: J1, rule: "Instantaneous deflection, project limit", verdict: PASS, utilisation: 0.915}
      - {element: J1, rule: "Net final deflection, project limit", verdict: PASS, utilisation: 0.840}
      - {element: J1, rule: "Final deflection, project limit", verdict: FAIL, utilisation: 1.176}
      - {element: J1, rule: "Net final deflection, as a length", verdict: FAIL, utilisation: 1.176}
  - name: A cantilever is allowed twice as much
    source: "Model-recomputed: q L^4 / (8 EI) + q L^2 / (2 GA) = 2.621 mm against 1500 / 150"
    members:
      - {id: J1, span: 1.5 m, loads: {G: 0.4 kN/m, Q: 1.2 kN/m}, ends: cantilever}
    expect:
      - {element: J1, rule: Instantaneous deflection, verdict: PASS, utilisation: 0.262}
  - name: At the limit it passes
    source: "Model-recomputed: a force of 1 kN on 2 m with EI = 400 kNm2 and GA = 6000 kN gives 0.4167 + 0.0833 = 0.5 mm; without creep that is the limit"
    members:
      - {id: J1, span: 2 m, point_loads: [{action: G, x: 1 m, F: 1 kN}], deflection_limit: 0.5 mm, set: {analysis_EI: 400 kNm2, analysis_GA: 6000 kN, k_def: 0}}
    expect:
      - {element: J1, rule: "Net final deflection, as a length", verdict: PASS, utilisation: 1.000}
  - name: In Finland a laxer limit of the project's does not lift the annex's
    source: "Model-recomputed: 15.38 mm against 10.5 and 19.76 mm against 14; a purlin has 21 mm"
    basis: FI@2018-04-01
    members:
      - {id: J1, span: 4.2 m, loads: {G: 0.4 kN/m, Q: 1.2 kN/m}, deflection_ratio_inst: 200}
      - {id: P1, span: 4.2 m, loads: {G: 0.4 kN/m, Q: 1.2 kN/m}, member_use: purlin}
    expect:
      - {element: J1, rule: Instantaneous deflection, verdict: FAIL, utilisation: 1.465}
      - {element: J1, rule: Net final deflection, verdict: FAIL, utilisation: 1.412}
      - {element: J1, rule: Final deflection, applies: false}
      - {element: P1, rule: Instantaneous deflection, applies: false}
      - {element: P1, rule: Net final deflection, verdict: PASS, utilisation: 0.941}
  - name: Sweden follows a handbook
    source: "Model-recomputed: L/500 and L/300"
    basis: SE@2020-01-01
    members:
      - {id: J1, span: 4.2 m, loads: {G: 0.4 kN/m, Q: 1.2 kN/m}}
    expect:
      - {element: J1, rule: Instantaneous deflection, verdict: FAIL, utilisation: 1.831, message: handbook}
      - {element: J1, rule: Net final deflection, verdict: FAIL, utilisation: 1.412}
  - name: Norway limits the frequent combination with creep
    source: "Model-recomputed: w(G + 0.5 Q) + 0.6 w(G + 0.3 Q) against L/300"
    basis: NO@2021-06-01
    members:
      - {id: J1, span: 4.2 m, loads: {G: 0.4 kN/m, Q: 1.2 kN/m}}
    expect:
      - {element: J1, rule: Net final deflection, verdict: PASS, utilisation: 1.000}
  - name: Denmark limits the imposed load alone
    source: "Model-recomputed: w(Q) against L/600"
    basis: DK@2021-06-01
    members:
      - {id: J1, span: 4.2 m, loads: {G: 0.4 kN/m, Q: 1.2 kN/m}}
    expect:
      - {element: J1, rule: Instantaneous deflection, verdict: FAIL, utilisation: 1.648}
  - name: Germany limits the quasi-permanent combination
    source: "Model-recomputed: 1.6 w(G + 0.3 Q) against L/300"
    basis: DE@2021-06-01
    members:
      - {id: J1, span: 4.2 m, loads: {G: 0.4 kN/m, Q: 1.2 kN/m}}
    expect:
      - {element: J1, rule: Net final deflection, verdict: PASS, utilisation: 0.835}
      - {element: J1, rule: Final deflection, verdict: PASS, utilisation: 0.941}
  - name: The UK limits the net final deflection alone
    source: "Model-recomputed: w_fin against L/250"
    basis: UK@2021-06-01
    members:
      - {id: J1, span: 4.2 m, loads: {G: 0.4 kN/m, Q: 1.2 kN/m}}
    expect:
      - {element: J1, rule: Net final deflection, verdict: FAIL, utilisation: 1.176}
      - {element: J1, rule: Instantaneous deflection, applies: false}
