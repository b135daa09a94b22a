shared: {basis: FI@2019-01-01}
cases:
  - name: Rooms and dwellings in a block of flats
    source: "Sections 4, 5, 7 and 11: 7 m2, 2.5 m, 2.2 m, a tenth, 20 m2, 3 m"
    rooms:
      - {id: A, area: 7 m2, clear_height: 2.5 m, glazing: 0.7 m2, window_opens: true, lowered_height: 2.2 m, lowered_area: 1.4 m2}
      - {id: B, area: 6.99 m2, clear_height: 2.49 m, glazing: 0.69 m2, window_opens: true, lowered_height: 2.19 m, lowered_area: 1 m2}
      - {id: C, area: 10 m2}
    dwellings:
      - {id: D1, area: 20 m2, floor_to_floor: 3 m}
      - {id: D2, area: 19.9 m2, floor_to_floor: 2.99 m}
      - {id: D3, area: 16 m2, student: true}
    expect:
      - {element: A, rule: Area of a room, verdict: PASS, utilisation: 1.00}
      - {element: B, rule: Area of a room, verdict: FAIL}
      - {element: A, rule: Height of a room, verdict: PASS, utilisation: 1.00}
      - {element: B, rule: Height of a room, verdict: FAIL}
      - {element: A, rule: Window of a room, verdict: PASS, utilisation: 1.00}
      - {element: B, rule: Window of a room, verdict: FAIL}
      - {element: A, rule: Lowered ceiling, verdict: PASS, utilisation: 1.00}
      - {element: B, rule: Lowered ceiling, verdict: FAIL}
      - {element: C, rule: Lowered ceiling, applies: false}
      - {element: C, rule: Window of a room, verdict: NOT_CHECKED}
      - {element: D1, rule: Area of a dwelling, verdict: PASS, utilisation: 1.00}
      - {element: D2, rule: Area of a dwelling, verdict: FAIL}
      - {element: D3, rule: Area of a dwelling, verdict: PASS, utilisation: 1.00}
      - {element: D1, rule: Storey height of flats, verdict: PASS, utilisation: 1.00}
      - {element: D2, rule: Storey height of flats, verdict: FAIL}

  - name: A small house on a crowded plot
    source: "Section 4: 2.4 m. Rubel 2018: 224 m2 on 333 m2 is 67.3 %"
    building: {small_house: true, length: 16 m, width: 14 m}
    site: {plot_area: 333 m2, plot_coverage_limit: 50 %}
    rooms:
      - {id: A, clear_height: 2.4 m}
    dwellings:
      - {id: D1, area: 100 m2}
    expect:
      - {element: A, rule: Height of a room, verdict: PASS, utilisation: 1.00}
      - {element: D1, rule: Storey height of flats, applies: false}
      - {element: building, rule: Coverage of the plot, verdict: FAIL, utilisation: 1.345}

  - name: A plot that is just full
    source: "200 m2 on 400 m2"
    building: {footprint: 200 m2}
    site: {plot_area: 400 m2, plot_coverage_limit: 50 %}
    expect:
      - {element: building, rule: Coverage of the plot, verdict: PASS, utilisation: 1.00}
