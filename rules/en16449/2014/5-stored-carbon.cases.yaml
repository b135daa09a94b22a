shared:
  basis: EN
  defaults: {service_class: 1}
cases:
  - name: Members and cladding
    source: "Model-recomputed: 44 / 12 x 0.5 x (0.1 x 420 + 2 x 450 x 0.9) / 1.12"
    members:
      - {id: C1, grade: C24, b: 100 mm, h: 200 mm, length: 5 m, forces: [{combination: ULS, duration: medium,
         N: 1 kN}]}
    other_timber:
      - {id: Cladding, volume: 2 m3, density: 450 kg/m3, wood_share: 0.9}
    expect:
      - {element: building, rule: Stored carbon dioxide, value: 1394.6 kg}
      - {element: building, rule: "Stored carbon dioxide, in part", applies: false}

  - name: Members of one grade are summed
    source: "Model-recomputed: 0.02 m2 x (5 + 3) m"
    members:
      - {id: C1, grade: C24, b: 100 mm, h: 200 mm, length: 5 m, forces: [{combination: ULS, duration: medium,
         N: 1 kN}]}
      - {id: C2, grade: C24, b: 100 mm, h: 200 mm, length: 3 m, forces: [{combination: ULS, duration: medium,
         N: 1 kN}]}
    expect:
      - {element: building, rule: Timber inventory, value: 0.160 m3}

  - name: Timber of unknown density is named and left out
    source: "Model-recomputed: 44 / 12 x 0.5 x 42 / 1.12"
    grades:
      - {id: Old, family: softwood, f_t_0_k: 10 MPa}
    members:
      - {id: C1, grade: C24, b: 100 mm, h: 200 mm, length: 5 m, forces: [{combination: ULS, duration: medium,
         N: 1 kN}]}
      - {id: C2, grade: Old, b: 100 mm, h: 200 mm, length: 3 m, forces: [{combination: ULS, duration: medium,
         N: 1 kN}]}
    expect:
      - {element: building, rule: "Stored carbon dioxide, in part", value: 68.75 kg}

  - name: Without a length there is no volume
    source: "Follows from the rule"
    members:
      - {id: C1, grade: C24, b: 100 mm, h: 200 mm, forces: [{combination: ULS, duration: medium, N: 1 kN}]}
    expect:
      - {element: building, rule: Timber inventory, applies: false}
      - {element: building, rule: Stored carbon dioxide, applies: false}
