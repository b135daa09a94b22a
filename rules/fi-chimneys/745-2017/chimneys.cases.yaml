shared: {basis: FI@2019-01-01}
cases:
  - name: Chimneys through a classified roof
    source: "Sections 4, 6 and 10: 120 mm, 100 mm, and 0.8 m + 0.1 x 3 m"
    fire_safety: {roof_covering: BROOF(t2)}
    chimneys:
      - {id: A, build: masonry, heat_input: 60 kW, flue_wall: 120 mm, clearance: 100 mm, height_above_roof: 1.1 m, distance_from_ridge: 3 m}
      - {id: B, build: masonry, heat_input: 61 kW, flue_wall: 115 mm, clearance: 50 mm, height_above_roof: 0.7 m}
      - {id: C, build: factory_made, clearance: 50 mm, declared_clearance: 50 mm, height_above_roof: 1 m}
    expect:
      - {element: A, rule: Wall of a masonry chimney, verdict: PASS, utilisation: 1.00}
      - {element: B, rule: Wall of a masonry chimney, verdict: FAIL, utilisation: 2.00}
      - {element: C, rule: Wall of a masonry chimney, applies: false}
      - {element: A, rule: Clearance from a chimney, verdict: PASS, utilisation: 1.00}
      - {element: B, rule: Clearance from a chimney, verdict: FAIL, utilisation: 2.00}
      - {element: C, rule: Clearance from a chimney, verdict: PASS, utilisation: 1.00}
      - {element: A, rule: Height of a chimney, verdict: PASS, utilisation: 1.00}
      - {element: B, rule: Height of a chimney, verdict: FAIL, utilisation: 1.143}
      - {element: C, rule: Height of a chimney, verdict: NOT_CHECKED}
