shared:
  basis: NO
  site: {v_b0: 26 m/s, terrain: IV, altitude: 0 m}
cases:
  - name: A twelve-storey frame suits offices
    source: >-
      Østmoe 2021, B19-600-36 along y, model-recomputed with its mode factor of 1.367 and 0.976 at the top floor:
      0.07687 against 0.09339 m/s2; 1.9 % x 0.823^2 = 1.29 %
    building: {height: 36 m, length: 19.2 m, width: 27 m, damping_ratio: 0.019, comfort: office}
    set: {comfort_return_period: 1.4 years, delta_a_comfort: 0, K_x: 1.367, Phi_floor: 0.976}
    wind_responses: [{id: Y, wind_along: y, n_1: 0.37 Hz, m_e: 56582 kg/m}]
    expect:
      - {element: Y, rule: Comfort in wind, verdict: PASS, utilisation: 0.823}
      - {element: Y, rule: Damping that comfort needs, value: 1.29 %}
      - {element: building, rule: Comfort is judged along both axes, verdict: NOT_CHECKED, message: along x}

  - name: The limit, a failure, and a frequency beyond the curves
    source: The residence curve is 0.04 m/s2 from 1 to 2 Hz, 0.06226 at 0.37 Hz, and ends at 5 Hz
    building: {comfort: residence}
    wind_responses:
      - {id: A, wind_along: x, n_1: 1.5 Hz, a_measured: 0.04 m/s2}
      - {id: B, wind_along: y, n_1: 0.37 Hz, a_measured: 0.07687 m/s2}
      - {id: C, wind_along: y, n_1: 6 Hz, a_measured: 0.01 m/s2}
    expect:
      - {element: A, rule: Comfort in wind, verdict: PASS, utilisation: 1.000}
      - {element: B, rule: Comfort in wind, verdict: FAIL, utilisation: 1.235}
      - {element: C, rule: Comfort in wind, verdict: NOT_CHECKED, message: do not reach}
      - {element: building, rule: Comfort is judged along both axes, applies: false}

  - name: Damping is never assumed
    source: The wind standard has no damping for timber buildings
    building: {height: 36 m, length: 19.2 m, width: 27 m, comfort: office}
    wind_responses: [{id: Y, wind_along: y, n_1: 0.37 Hz, m_e: 56582 kg/m, mode_exponent: 0.6}]
    expect:
      - {element: Y, rule: Comfort in wind, verdict: NOT_CHECKED, message: damping_ratio}
