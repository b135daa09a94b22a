shared: {basis: EN}
cases:
  - name: A two-storey house is of class 1
    source: Table A.1, as recalled
    building: {storeys: 2}
    robustness: {occupancy: house}
    expect:
      - {element: building, rule: Class 1 needs no further measures, verdict: PASS}
      - {element: building, rule: Horizontal ties, applies: false}
  - name: Four storeys of flats with ties at the limit
    source: "Model-recomputed: F_t = 20 + 4 x 4 = 36 kN/m; 3 / 7.5 x 4 / 5 < 1, so T_i = 36 x 0.5 = 18 kN and T_p = 36 kN"
    building: {storeys: 4}
    robustness: {occupancy: flats, carried_by: walls, floor_load: 3 kN/m2, tie_span: 4 m, tie_spacing: 0.5 m,
                 internal_tie_resistance: 18 kN, peripheral_tie_resistance: 40 kN}
    expect:
      - {element: building, rule: Horizontal ties, verdict: PASS, utilisation: 1.000}
      - {element: building, rule: Vertical ties or the loss of a support, applies: false}
  - name: A six-storey frame with weak ties
    source: "Model-recomputed: T_i = 0.8 x 4 x 6 x 8 = 153.6 kN against 100 kN"
    building: {storeys: 6}
    robustness: {occupancy: office, carried_by: frames, floor_load: 4 kN/m2, tie_span: 8 m, tie_spacing: 6 m,
                 internal_tie_resistance: 100 kN, peripheral_tie_resistance: 100 kN}
    expect:
      - {element: building, rule: Horizontal ties, verdict: FAIL, utilisation: 1.536}
      - {element: building, rule: Vertical ties or the loss of a support, verdict: NOT_CHECKED}
  - name: A tower needs a risk assessment
    source: Table A.1, as recalled
    building: {storeys: 16}
    robustness: {occupancy: flats}
    expect:
      - {element: building, rule: Risk assessment, verdict: NOT_CHECKED}
  - name: Where the national annex is not known, no class is assumed
    source: The annex decides whether Annex A applies
    basis: FI
    building: {storeys: 2}
    robustness: {occupancy: house}
    expect:
      - {element: building, rule: Class 1 needs no further measures, verdict: NOT_CHECKED}
