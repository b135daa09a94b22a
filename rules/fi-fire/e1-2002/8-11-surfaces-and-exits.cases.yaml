shared: {basis: FI@2010-01-01}
cases:
  - name: What is known of E1 is checked, and the rest is not
    source: "Recalled: B-s1,d0 in P2, 8 m, 30 m with one exit"
    building: {storeys: 2, height: 8 m}
    fire_safety: {fire_class: P2, main_use: dwellings, roof_covering: BROOF(t2), neighbour_distance: 8 m}
    compartments:
      - {id: flat, use: dwellings, wall_class: "D-s2,d2", ceiling_class: "B-s1,d0"}
    facades:
      - {id: boards}
    escape_areas:
      - {id: A, use: dwellings, people: 4, route_length: 33 m, exit_widths: [900 mm], exit_height: 2100 mm}
    expect:
      - {element: flat, rule: Wall surfaces, verdict: FAIL}
      - {element: flat, rule: Ceiling surfaces, verdict: PASS}
      - {element: flat, rule: Protective covering, verdict: NOT_CHECKED}
      - {element: boards, rule: Cladding, verdict: NOT_CHECKED}
      - {element: fire_safety, rule: Roof covering, verdict: PASS}
      - {element: fire_safety, rule: Distance to the neighbour, verdict: PASS, utilisation: 1.00}
      - {element: A, rule: Route to an exit, verdict: FAIL, utilisation: 1.10}
      - {element: A, rule: Number of exits, verdict: NOT_CHECKED}
      - {element: A, rule: Size of exits, verdict: PASS, utilisation: 1.00}
      - {element: fire_safety, rule: Alarms, verdict: NOT_CHECKED}

  - name: Nothing is described
    source: "Silence is no pass"
    building: {storeys: 1, height: 5 m}
    fire_safety: {fire_class: P3, main_use: dwellings}
    expect:
      - {element: fire_safety, rule: Facades are described, verdict: NOT_CHECKED}
      - {element: fire_safety, rule: Exits are described, verdict: NOT_CHECKED}
