shared: {basis: NO}
cases:
  - name: A cabin where slides come every 300 years
    source: Class S2 allows 1/1000 a year
    site: {slide_class: S2, slide_return_period: 300 years, occupants: 40}
    expect:
      - {element: building, rule: Site is safe against slides, verdict: FAIL, utilisation: 3.33}
      - {element: building, rule: Safety class fits the occupancy, verdict: WARNING}
      - {element: building, rule: Design slide fits the safety class, applies: false}

  - name: The same cabin, designed for the 1000-year slide
    source: Class S2 allows 1/1000 a year
    site: {slide_class: S2, slide_return_period: 300 years, avalanche_pressure: 20 kPa, design_slide_return_period: 1000 years}
    expect:
      - {element: building, rule: Design slide fits the safety class, verdict: PASS, utilisation: 1.000}

  - name: A garage on the same site
    source: Class S1 allows 1/100 a year
    site: {slide_class: S1, slide_return_period: 300 years}
    expect:
      - {element: building, rule: Site is safe against slides, verdict: PASS, utilisation: 0.333}

  - name: A pressure that comes from no return period proves nothing
    source: Azimi 2019 takes 20 kPa without a site
    site: {slide_class: S2, avalanche_pressure: 20 kPa}
    expect:
      - {element: building, rule: Design slide fits the safety class, verdict: NOT_CHECKED, message: design_slide_return_period}
