shared: {basis: FI@2019-01-01}
cases:
  - name: The heat load of the reference house
    source: "Model-recomputed: (1.1 x 54.45 + 5.714 + 21.6) x 40 K"
    building: {storeys: 1}
    envelope:
      - {id: wall, part: wall, area: 100 m2, U: 0.17 W/m2K}
      - {id: windows, part: window, in: wall, area: 15 m2, U: 1.0 W/m2K}
      - {id: roof, part: roof, area: 100 m2, U: 0.09 W/m2K}
      - {id: floor, part: floor_on_ground, area: 100 m2, U: 0.16 W/m2K}
    energy: {energy_use: detached, net_area: 100 m2, storey_area: 100 m2, ventilation: supply_and_exhaust,
             q50: 2 m3/hm2, q50_assured: true, heat_recovery: 55 %, design_temperature_difference: 40 K, bridge_allowance: 10 %}
    expect:
      - {element: energy, rule: Heat load, value: 3488 W}
