shared: {basis: FI@2019-01-01}
cases:
  - name: Timber cladding on sprinklered flats
    source: "Table 8; sections 28 and 29: 2400 m2 and 8 m"
    building: {storeys: 6, height: 19 m}
    fire_safety: {fire_class: P2, main_use: dwellings, sprinklers: true, roof_covering: BROOF(t2), roof_part_area: 2400 m2, neighbour_distance: 8 m}
    facades:
      - {id: good, cavity_barriers: true, cladding_class: "D-s2,d2", lowest_cladding_class: A1, cavity_class: "A2-s1,d0", cavity_covering: 10 min, insulation_class: A1, attic_protected: true, pieces_secured: true}
      - {id: open, cavity_barriers: false, cladding_class: "D-s2,d2", lowest_cladding_class: A1, cavity_class: "A2-s1,d0", cavity_covering: 10 min, insulation_class: A1, attic_protected: true, pieces_secured: true}
      - {id: poor, cladding_class: E, cavity_class: "B-s1,d0", cavity_covering: 10 min, insulation_class: E}
      - {id: brick, cladding_class: A1}
    expect:
      - {element: good, rule: Cladding, verdict: PASS}
      - {element: poor, rule: Cladding, verdict: FAIL}
      - {element: good, rule: Inner side of the cavity, verdict: PASS}
      - {element: poor, rule: Inner side of the cavity, verdict: FAIL}
      - {element: good, rule: Conditions on combustible cladding, verdict: PASS}
      - {element: open, rule: Conditions on combustible cladding, verdict: FAIL}
      - {element: brick, rule: Conditions on combustible cladding, applies: false}
      - {element: good, rule: Insulation of a facade, verdict: PASS}
      - {element: poor, rule: Insulation of a facade, verdict: FAIL}
      - {element: fire_safety, rule: Roof covering, verdict: PASS}
      - {element: fire_safety, rule: Division of the roof, verdict: PASS, utilisation: 1.00}
      - {element: fire_safety, rule: Distance to the neighbour, verdict: PASS, utilisation: 1.00}

  - name: A large unclassified roof near the boundary
    source: "Sections 28 and 29: 2640 / 2400 and 8 / 6.4"
    building: {storeys: 1, height: 6 m}
    fire_safety: {fire_class: P3, main_use: storage, roof_covering: unclassified, roof_part_area: 2640 m2, neighbour_distance: 6.4 m}
    expect:
      - {element: fire_safety, rule: Roof covering, verdict: FAIL}
      - {element: fire_safety, rule: Division of the roof, verdict: FAIL, utilisation: 1.10}
      - {element: fire_safety, rule: Distance to the neighbour, verdict: FAIL, utilisation: 1.25}
      - {element: fire_safety, rule: Facades are described, verdict: NOT_CHECKED}

  - name: A fire wall allows a close neighbour
    source: "Section 29"
    building: {storeys: 1, height: 5 m}
    fire_safety: {fire_class: P3, main_use: dwellings, neighbour_distance: 1 m, neighbour_protection: fire_wall}
    rated_parts:
      - {id: gable, separation: fire_wall, EI: 60 min, impact: true}
    expect:
      - {element: fire_safety, rule: Distance to the neighbour, verdict: PASS}

  - name: Other means are left to judgement
    source: "Section 29"
    building: {storeys: 1, height: 5 m}
    fire_safety: {fire_class: P3, main_use: dwellings, neighbour_distance: 5 m, neighbour_protection: other}
    expect:
      - {element: fire_safety, rule: Distance to the neighbour, verdict: NOT_CHECKED}
