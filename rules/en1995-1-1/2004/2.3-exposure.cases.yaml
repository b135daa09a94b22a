shared: {basis: EN, defaults: {grade: C24, b: 45 mm, h: 145 mm}}
cases:
  - name: A rafter in a cold roof is not in service class 1
    source: "Recalled: heated interiors are class 1, unheated spaces class 2"
    members:
      - {id: cold, climate: unheated, service_class: 1}
      - {id: right, climate: unheated, service_class: 2}
      - {id: silent, service_class: 1}
    expect:
      - {element: cold, rule: Service class suits the climate, verdict: FAIL}
      - {element: right, rule: Service class suits the climate, verdict: PASS}
      - {element: silent, rule: Service class suits the climate, applies: false}

  - name: A short-term k_mod under a medium-term load is pointed out
    source: "Table 3.1: 0.8 for solid timber, service class 2, medium term"
    members:
      - &tie {id: high, service_class: 2, set: {k_mod: 0.9}, forces: [{combination: ULS, duration: medium, N: 10 kN}]}
      - {<<: *tie, id: same, set: {k_mod: 0.8}}
    expect:
      - {element: high, rule: Declared k_mod against the table, verdict: WARNING}
      - {element: same, rule: Declared k_mod against the table, message: advice is followed}
