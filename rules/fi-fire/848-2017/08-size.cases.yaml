shared: {basis: FI@2019-01-01}
cases:
  - name: A P3 house at every limit
    source: "Tables 1a and 2: 2 storeys, 9 m, 1600 m2, 150 people"
    building: {storeys: 2, height: 9 m}
    fire_safety: {fire_class: P3, main_use: dwellings, gross_floor_area: 1600 m2, occupants: 150, dwelling_count: 1}
    expect:
      - {element: fire_safety, rule: Number of storeys, verdict: PASS, utilisation: 1.00}
      - {element: fire_safety, rule: Height of the building, verdict: PASS, utilisation: 1.00}
      - {element: fire_safety, rule: Gross floor area, verdict: PASS, utilisation: 1.00}
      - {element: fire_safety, rule: Number of occupants, verdict: PASS, utilisation: 1.00}
      - {element: fire_safety, rule: Dwellings above each other, verdict: PASS}

  - name: A P3 block past every limit
    source: "Tables 1a and 2: 3 / 2, 9.9 / 9, 2000 / 1600, 180 / 150"
    building: {storeys: 3, height: 9.9 m}
    fire_safety: {fire_class: P3, main_use: dwellings, gross_floor_area: 2000 m2, occupants: 180, stacked_dwellings: true}
    expect:
      - {element: fire_safety, rule: Number of storeys, verdict: FAIL, utilisation: 1.50}
      - {element: fire_safety, rule: Height of the building, verdict: FAIL, utilisation: 1.10}
      - {element: fire_safety, rule: Gross floor area, verdict: FAIL, utilisation: 1.25}
      - {element: fire_safety, rule: Number of occupants, verdict: FAIL, utilisation: 1.20}
      - {element: fire_safety, rule: Dwellings above each other, verdict: FAIL}

  - name: A tall P2 building has no large store, and its shop is judged apart
    source: "Table 1b and section 7: a store over 50 m2 is above 1200 MJ/m2"
    building: {storeys: 6, height: 19 m}
    fire_safety: {fire_class: P2, main_use: dwellings, sprinklers: true}
    compartments:
      - {id: small, use: store, area: 50 m2}
      - {id: large, use: store, area: 51 m2}
      - {id: shop, use: shop, area: 100 m2}
    expect:
      - {element: small, rule: Fire load in a tall P2 building, verdict: PASS}
      - {element: large, rule: Fire load in a tall P2 building, verdict: FAIL}
      - {element: shop, rule: Mixed uses, verdict: NOT_CHECKED}
      - {element: small, rule: Mixed uses, applies: false}

  - name: Class P0 is not read from the tables
    source: "Section 4"
    building: {storeys: 3, height: 10 m}
    fire_safety: {fire_class: P0, main_use: workplace}
    expect:
      - {element: fire_safety, rule: Number of storeys, verdict: NOT_CHECKED, message: assumed fire}
      - {element: fire_safety, rule: Dwellings above each other, applies: false}
