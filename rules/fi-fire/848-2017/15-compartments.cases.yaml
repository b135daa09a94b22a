shared: {basis: FI@2019-01-01}
cases:
  - name: Compartments of a hotel
    source: "Table 5: 800 m2 for sleeping areas, one storey each; voids 400 m2"
    building: {storeys: 2, height: 8 m}
    fire_safety: {fire_class: P2, main_use: accommodation, gross_floor_area: 9000 m2}
    compartments:
      - {id: A, use: accommodation, area: 800 m2, storeys_spanned: 1, floor_void_area: 400 m2}
      - {id: B, use: accommodation, area: 880 m2, storeys_spanned: 2, floor_void_area: 440 m2}
      - {id: flat, use: dwellings, dwellings: 1}
      - {id: flats, use: dwellings, dwellings: 2}
      - {id: attic, use: attic, area: 800 m2, void_part_area: 400 m2}
      - {id: void, use: roof_void, area: 500 m2}
    expect:
      - {element: A, rule: Area of a compartment, verdict: PASS, utilisation: 1.00}
      - {element: B, rule: Area of a compartment, verdict: FAIL, utilisation: 1.10}
      - {element: flat, rule: Area of a compartment, applies: false}
      - {element: A, rule: Storeys of a compartment, verdict: PASS}
      - {element: B, rule: Storeys of a compartment, verdict: FAIL}
      - {element: flat, rule: Storeys of a compartment, applies: false}
      - {element: A, rule: Division of floor voids, verdict: PASS, utilisation: 1.00}
      - {element: B, rule: Division of floor voids, verdict: FAIL, utilisation: 1.10}
      - {element: flat, rule: Each dwelling is a compartment, verdict: PASS}
      - {element: flats, rule: Each dwelling is a compartment, verdict: FAIL}
      - {element: attic, rule: Division of attics, verdict: PASS, utilisation: 1.00}
      - {element: void, rule: Division of attics, verdict: FAIL, utilisation: 1.25}
      - {element: fire_safety, rule: Compartments fill the building, verdict: WARNING}
      - {element: fire_safety, rule: Compartments are described, applies: false}

  - name: A linked alarm enlarges a hall by half
    source: "Table 5: 4000 x 1.5"
    building: {storeys: 1, height: 8 m}
    fire_safety: {fire_class: P2, main_use: production, hazard_class: 1, alarm: linked, early_firefighting: true}
    compartments:
      - {id: hall, use: production, area: 6000 m2}
    expect:
      - {element: hall, rule: Area of a compartment, verdict: PASS, utilisation: 1.00}

  - name: No compartment is described
    source: "Silence is no pass"
    building: {storeys: 1, height: 5 m}
    fire_safety: {fire_class: P3, main_use: dwellings}
    expect:
      - {element: fire_safety, rule: Compartments are described, verdict: NOT_CHECKED}
