shared: {basis: FI@2019-01-01}
cases:
  - name: A ventilated roof dries faster than it is wetted
    source: "Rubel 2018, 7.9.1, recomputed: 11.846 / 85.536; at a tenth of the speed, ten times that"
    moisture: {joints_sealed: true, gaps_fully_ventilated: false, indoor_temperature: 22 degC, indoor_humidity: 45 %, outdoor_temperature: -10 degC, outdoor_humidity: 90 %, gap_temperature: -6 degC, gap_humidity: 90 %}
    envelope:
      - {id: roof, part: roof, area: 10 m2, gap_depth: 100 mm, gap_width: 0.9 m, gap_length: 16 m, gap_air_speed: 0.2 m/s,
         layers: [{material: mineral_wool, thickness: 400 mm, vapour_resistance: 45231 s/m}, {material: ventilated_air, vapour_resistance: 4000 s/m}]}
      - {id: still, part: roof, area: 10 m2, gap_depth: 100 mm, gap_width: 0.9 m, gap_length: 16 m, gap_air_speed: 0.02 m/s,
         layers: [{material: mineral_wool, thickness: 400 mm, vapour_resistance: 45231 s/m}, {material: ventilated_air, vapour_resistance: 4000 s/m}]}
      - {id: solid, part: wall, area: 10 m2, air_voids: 0,
         layers: [{material: clt, thickness: 200 mm}]}
    expect:
      - {element: envelope/roof, rule: Drying of a ventilated gap, verdict: PASS, utilisation: 0.1385}
      - {element: envelope/still, rule: Drying of a ventilated gap, verdict: FAIL, utilisation: 1.385}
      - {element: envelope/solid, rule: Drying of a ventilated gap, applies: false}
      - {element: envelope/roof, rule: Air barrier, verdict: WARNING}
      - {element: envelope/solid, rule: Ventilation behind cladding and roofing, verdict: WARNING}
      - {element: envelope, rule: Tight envelope, verdict: PASS}
      - {element: envelope, rule: Gaps are ventilated throughout, verdict: FAIL}
      - {element: envelope, rule: Structures dry before they are covered, verdict: NOT_CHECKED}

  - name: Floors keep clear of the ground
    source: "Sections 18 and 20: 0.3 m and 0.8 m"
    envelope:
      - {id: A, part: floor_on_ground, area: 1 m2, floor_above_ground: 0.3 m}
      - {id: B, part: floor_on_ground, area: 1 m2, floor_above_ground: 0.29 m}
      - {id: cellar, part: floor_on_ground, area: 1 m2, floor_above_ground: -2 m}
      - {id: C, part: floor_over_crawl_space, area: 1 m2, crawl_space_height: 0.8 m}
      - {id: D, part: floor_over_crawl_space, area: 1 m2, crawl_space_height: 0.79 m}
    expect:
      - {element: envelope/A, rule: Floor above the ground, verdict: PASS, utilisation: 1.00}
      - {element: envelope/B, rule: Floor above the ground, verdict: FAIL}
      - {element: envelope/cellar, rule: Floor above the ground, applies: false}
      - {element: envelope/C, rule: Height of the crawl space, verdict: PASS, utilisation: 1.00}
      - {element: envelope/D, rule: Height of the crawl space, verdict: FAIL}
