shared:
  basis: EN
cases:
  - name: Three estimates
    source: "Model-recomputed: rates 1000, 2000 and 6000 give (1000 + 4 x 3000 + 6000) / 6; (1000 x 1.1 + 100) x 1.05 x 1.2; 10 x 50 x 1.2 / 60"
    costs:
      currency: EUR
      floor_area: 3 m2
      comparables: [{name: A, cost: 10000, area: 10 m2}, {name: B, cost: 10000, price_index: 2, area: 10 m2}, {name: C, cost: 120000, adjustment: 0.5, area: 10 m2}]
      elements: [{name: Frame, cost: 700}, {name: Roof, cost: 300}]
      preliminaries: 10 %
      contingency: 100
      margin: 5 %
      tax: 20 %
      life_cycle: [{name: Walls, area: 10 m2, rate: 50}]
      inflation: 1.2
      life: 60 years
    expect:
      - {element: building, rule: Cost from comparable buildings, value: 9500}
      - {element: building, rule: Cost from the elements, value: 1512}
      - {element: building, rule: Cost for each year of life, value: 10.0}
