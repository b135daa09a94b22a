shared: {basis: FI@2015-01-01}
cases:
  - name: Eight storeys became possible with sprinklers
    source: "Recalled: 8 storeys, 26 m, 12 000 m2"
    building: {storeys: 8, height: 26 m}
    fire_safety: {fire_class: P2, main_use: dwellings, sprinklers: true, gross_floor_area: 12000 m2}
    expect:
      - {element: fire_safety, rule: Number of storeys, verdict: PASS, utilisation: 1.00, message: unconfirmed}
      - {element: fire_safety, rule: Height of the building, verdict: PASS, utilisation: 1.00}
      - {element: fire_safety, rule: Gross floor area, verdict: PASS, utilisation: 1.00}
      - {element: fire_safety, rule: Sprinklers, verdict: PASS}
      - {element: fire_safety, rule: E1 2011 is only partly known, verdict: WARNING}

  - name: But not without
    source: "Recalled"
    building: {storeys: 5, height: 16 m}
    fire_safety: {fire_class: P2, main_use: dwellings}
    expect:
      - {element: fire_safety, rule: Sprinklers, verdict: FAIL}
