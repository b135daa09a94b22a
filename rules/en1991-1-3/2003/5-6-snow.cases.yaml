shared: {basis: EN}
cases:
  - name: A roof of 20 degrees with guards
    source: "Model-recomputed: s = 0.8 x 2.5; d = 0.667 m, k = 2, s_e = 2 x 4 / 3; F = 2 x 4 x sin 20"
    site: {s_k: 2.5 kN/m2}
    building: {roof_shape: duopitch, roof_pitch: 20 deg, guard_spacing: 4 m}
    expect:
      - {element: building, rule: Snow on the roof, value: 2.00 kN/m2}
      - {element: building, rule: Snow overhanging the eaves, value: 2.67 kN/m}
      - {element: building, rule: Force on snow guards, value: 2.74 kN/m}

  - name: Snow slides off a steep roof without guards
    source: "Model-recomputed: 0.8 x (60 - 45) / 30 x 1.2 x 2.5"
    site: {s_k: 2.5 kN/m2, snow_exposure: sheltered}
    building: {roof_shape: duopitch, roof_pitch: 45 deg, snow_guards: false}
    expect:
      - {element: building, rule: Snow on the roof, value: 1.20 kN/m2}
      - {element: building, rule: Force on snow guards, applies: false}

  - name: A Swedish duopitch roof needs the leeward coefficient
    source: Boverket does not allow the recommended model
    basis: SE@2020-01-01
    site: {s_k: 0.8 kN/m2}
    building: {roof_shape: duopitch, roof_pitch: 20 deg}
    expect:
      - {element: building, rule: Snow on the roof, message: leeward slope}
      - {element: building, rule: Ground snow load is on the map, verdict: WARNING}
