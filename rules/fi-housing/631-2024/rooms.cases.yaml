shared: {basis: FI@2025-01-01}
cases:
  - name: The storey height is unchanged
    source: "Section 10: 3 m"
    dwellings:
      - {id: D1, floor_to_floor: 3 m}
      - {id: D2, floor_to_floor: 2.99 m}
    expect:
      - {element: D1, rule: Storey height of a block of flats, verdict: PASS, utilisation: 1.00}
      - {element: D2, rule: Storey height of a block of flats, verdict: FAIL}
