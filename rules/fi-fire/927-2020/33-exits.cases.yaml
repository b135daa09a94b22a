shared: {basis: FI@2021-01-01}
cases:
  - name: A P3 house at the limit
    source: "Table 11 as amended: 4.5 m"
    building: {storeys: 2, height: 8 m}
    fire_safety: {fire_class: P3, main_use: dwellings, top_floor_height: 4.5 m}
    escape_areas:
      - {id: A, use: dwellings, exit_widths: [900 mm], emergency_escape: true}
      - {id: B, use: dwellings, exit_widths: [900 mm], emergency_escape: false}
    expect:
      - {element: fire_safety, rule: Top floor of a P3 dwelling, verdict: PASS, utilisation: 1.00}
      - {element: A, rule: Emergency escape from a P3 dwelling, verdict: PASS}
      - {element: B, rule: Emergency escape from a P3 dwelling, verdict: FAIL}

  - name: A loft that is too high
    source: "Table 11 as amended: 5.4 / 4.5"
    building: {storeys: 2, height: 8 m}
    fire_safety: {fire_class: P3, main_use: dwellings, top_floor_height: 5.4 m}
    expect:
      - {element: fire_safety, rule: Top floor of a P3 dwelling, verdict: FAIL, utilisation: 1.20}

  - name: The day before the amendment
    source: "Section 44"
    basis: FI@2020-12-31
    building: {storeys: 2, height: 8 m}
    fire_safety: {fire_class: P3, main_use: dwellings, top_floor_height: 5.4 m}
    expect:
      - {element: fire_safety, rule: Top floor of a P3 dwelling, applies: false}

  - name: Dense walls need no covering
    source: "Section 24 as amended: 350 kg/m3"
    building: {storeys: 2, height: 8 m}
    fire_safety: {fire_class: P2, main_use: workplace}
    compartments:
      - {id: A, use: workplace, covering: 10 min, covering_class: "B-s1,d0", covering_on_ceiling_only: true, wall_density: 350 kg/m3, structure_class: "D-s2,d2"}
      - {id: B, use: workplace, covering: 10 min, covering_class: "B-s1,d0", covering_on_ceiling_only: true, wall_density: 349 kg/m3, structure_class: "D-s2,d2"}
    expect:
      - {element: A, rule: Protective covering, verdict: PASS}
      - {element: B, rule: Protective covering, verdict: FAIL}
