shared: {basis: FI@2010-01-01}
cases:
  - name: A P3 office at every limit
    source: "Rubel 2018, Tables 37 and 38"
    building: {storeys: 2, height: 9 m}
    fire_safety: {fire_class: P3, main_use: workplace, gross_floor_area: 1600 m2, occupants: 150}
    compartments:
      - {id: shop, use: shop}
    expect:
      - {element: fire_safety, rule: Number of storeys, verdict: PASS, utilisation: 1.00}
      - {element: fire_safety, rule: Height of the building, verdict: PASS, utilisation: 1.00}
      - {element: fire_safety, rule: Gross floor area, verdict: PASS, utilisation: 1.00}
      - {element: fire_safety, rule: Number of occupants, verdict: PASS, utilisation: 1.00}
      - {element: shop, rule: Mixed uses, verdict: NOT_CHECKED}

  - name: Six storeys of timber flats were not permitted
    source: "Rubel 2018, Table 37: 6 / 4 and 21 / 14"
    building: {storeys: 6, height: 21 m}
    fire_safety: {fire_class: P2, main_use: dwellings}
    expect:
      - {element: fire_safety, rule: Number of storeys, verdict: FAIL, utilisation: 1.50}
      - {element: fire_safety, rule: Height of the building, verdict: FAIL, utilisation: 1.50}
