shared: {basis: FI@2019-01-01}
cases:
  - name: Exits of a sprinklered office
    source: "Tables 10 and 11: 55 m at 6.5 m room height; 181 people need 1200 + 2 x 400 mm"
    building: {storeys: 4, height: 14 m}
    fire_safety: {fire_class: P2, main_use: workplace, sprinklers: true, top_floor_height: 10 m, basement_depth: 0 m}
    escape_areas:
      - {id: A, use: workplace, people: 180, room_height: 6.5 m, route_length: 45 m, shared_length: 10 m, exit_widths: [1200 mm, 1200 mm], exit_height: 2100 mm, doors_open_outwards: true}
      - {id: B, use: workplace, area: 300 m2, people: 181, route_length: 33 m, exit_widths: [1600 mm], exit_height: 2100 mm, emergency_escape: true, doors_open_outwards: false}
      - {id: C, use: workplace, area: 299 m2, people: 20, exit_widths: [1200 mm], emergency_escape: true}
    expect:
      - {element: A, rule: Route to an exit, verdict: PASS, utilisation: 1.00}
      - {element: B, rule: Route to an exit, verdict: FAIL, utilisation: 1.10}
      - {element: A, rule: Number of exits, verdict: PASS}
      - {element: B, rule: Number of exits, verdict: FAIL}
      - {element: C, rule: Number of exits, verdict: PASS}
      - {element: A, rule: Size of exits, verdict: PASS, utilisation: 1.00}
      - {element: B, rule: Size of exits, verdict: FAIL, utilisation: 1.25}
      - {element: A, rule: Doors open in the direction of escape, verdict: PASS}
      - {element: B, rule: Doors open in the direction of escape, verdict: FAIL}
      - {element: C, rule: Doors open in the direction of escape, applies: false}
      - {element: fire_safety, rule: Sprinklers, verdict: PASS}
      - {element: fire_safety, rule: Alarms, applies: false}
      - {element: fire_safety, rule: Firefighting lift, applies: false}
      - {element: fire_safety, rule: Fire main, applies: false}

  - name: A tower with its equipment
    source: "Sections 38 to 43"
    building: {storeys: 19, height: 57 m}
    fire_safety: {fire_class: P1, main_use: dwellings, sprinklers: true, alarm: smoke_alarms, top_floor_height: 54 m, firefighting_lift: true, fire_main: true}
    expect:
      - {element: fire_safety, rule: Alarms, verdict: PASS}
      - {element: fire_safety, rule: Sprinklers, verdict: PASS}
      - {element: fire_safety, rule: Firefighting lift, verdict: PASS}
      - {element: fire_safety, rule: Fire main, verdict: PASS}
      - {element: fire_safety, rule: Exits are described, verdict: NOT_CHECKED}

  - name: A tower without it
    source: "Sections 38 to 43"
    building: {storeys: 19, height: 57 m}
    fire_safety: {fire_class: P1, main_use: dwellings, sprinklers: false, alarm: none, top_floor_height: 54 m, firefighting_lift: false, fire_main: false}
    expect:
      - {element: fire_safety, rule: Alarms, verdict: FAIL}
      - {element: fire_safety, rule: Sprinklers, verdict: FAIL}
      - {element: fire_safety, rule: Firefighting lift, verdict: FAIL}
      - {element: fire_safety, rule: Fire main, verdict: FAIL}

  - name: Two timber storeys on a P1 block
    source: "Table 3, note on the two top storeys"
    building: {storeys: 6, height: 19 m}
    fire_safety: {fire_class: P1, main_use: dwellings}
    compartments:
      - {id: top, use: dwellings, location: two_top_storeys}
    expect:
      - {element: top, rule: Sprinklers on the top storeys, verdict: NOT_CHECKED}
      - {element: fire_safety, rule: Sprinklers, applies: false}
