shared:
  basis: EN
  building: {height: 10 m, length: 20 m, width: 10 m}
cases:
  - name: Peak pressure at 10 m in open country
    source: "Model-recomputed: (1 + 7 / ln 200) x 0.625 x (0.19 ln 200 x 25)^2 = 918.9 Pa; c_f = 1.65 x 0.630"
    site: {v_b0: 25 m/s, terrain: II}
    expect:
      - {element: building/wind along x, rule: Peak velocity pressure, value: 0.919 kN/m2}
      - {element: building/wind along x, rule: Force coefficient, value: 1.04}
      - {element: building/wind along x, rule: Wind friction, value: 0 kN}
      - {element: building/wind along x, rule: Reference heights, applies: false}
      - {element: building/wind along x, rule: Return period of the wind, applies: false}

  - name: Sweden takes 6 for 7, and has no site below 21 m/s
    source: "Model-recomputed: 844.1 Pa at 25 m/s, times (20 / 25)^2"
    basis: SE@2020-01-01
    site: {v_b0: 20 m/s, terrain: II}
    expect:
      - {element: building/wind along x, rule: Peak velocity pressure, value: 0.540 kN/m2}
      - {element: building/wind along x, rule: Basic wind velocity is on the map, verdict: WARNING}

  - name: Finland has one velocity, and its own terrain factor at sea
    source: "Model-recomputed: 21 m/s, k_r = 0.18, z_0 = 0.003 m give 1094.7 Pa"
    basis: FI@2018-04-01
    site: {terrain: "0"}
    expect:
      - {element: building/wind along x, rule: Peak velocity pressure, value: 1.095 kN/m2}

  - name: The UK pressure has to be given
    source: The annex reads it from charts
    basis: UK
    site: {v_b0: 22 m/s, terrain: II}
    expect:
      - {element: building/wind along x, rule: Peak velocity pressure, message: Supply peak_pressure}

  - name: Friction on a long shed
    source: "Model-recomputed: 0.04 x 733.4 Pa x 22 m x (60 - 20) m = 25.8 kN"
    site: {v_b0: 24 m/s, terrain: II}
    building: {height: 6 m, length: 60 m, width: 10 m}
    expect:
      - {element: building/wind along x, rule: Wind friction, value: 25.8 kN}

  - name: Choices that lower the wind are pointed out
    source: Any return period below 50 years gives c_prob below 1
    site: {v_b0: 25 m/s, terrain: II, return_period: 10 years}
    set: {z_e_mode: floor}
    expect:
      - {element: building/wind along x, rule: Return period of the wind, verdict: WARNING}
      - {element: building/wind along x, rule: Reference heights, verdict: WARNING}

  - name: Structural factor of a twelve-storey frame
    source: Østmoe 2021, B19-600-36 along y with its published frequency and mass; model-recomputed as 0.9674
    basis: NO
    site: {v_b0: 26 m/s, terrain: IV, altitude: 0 m}
    building: {height: 36 m, length: 19.2 m, width: 27 m, damping_ratio: 0.019}
    wind_responses: [{id: Y, wind_along: y, n_1: 0.37 Hz, m_e: 56582 kg/m}]
    expect:
      - {element: Y, rule: Structural factor, value: 0.967, message: Annex B}
