shared: {basis: EN, defaults: {service_class: 1}}
cases:
  - name: Tension adds in full, and compression by its square
    source: "Model-recomputed: shares: tension 0.3362, compression 0.3869, bending 0.8125 about y and 0.1873 about z"
    members:
      - {id: T1, grade: C24, b: 100 mm, h: 200 mm,
         forces: [{combination: ULS, duration: medium, N: 60 kN, My: 8 kNm, Mz: 1 kNm}]}
      - {id: C1, grade: C24, b: 100 mm, h: 200 mm,
         forces: [{combination: ULS, duration: medium, N: -100 kN, My: 8 kNm, Mz: 1 kNm}]}
    expect:
      - {element: T1, rule: Tension and bending about y, verdict: FAIL, utilisation: 1.280}
      - {element: T1, rule: Tension and bending about z, verdict: FAIL, utilisation: 1.092}
      - {element: C1, rule: Compression and bending about y, verdict: FAIL, utilisation: 1.093}
      - {element: C1, rule: Compression and bending about z, verdict: PASS, utilisation: 0.906}
      - {element: T1, rule: Compression and bending about y, applies: false}
      - {element: C1, rule: Tension and bending about y, applies: false}

  - name: A strut that meets the grain at 30 degrees
    source: "Model-recomputed: f_c,alpha,d = 12.92 / (12.92 x 0.25 / 1.538 + 0.75) = 4.534 MPa on 5000 mm2"
    bearings:
      - {id: K1, grade: C24, b: 100 mm, h: 200 mm, bearing_length: 50 mm, bearing_support: discrete, angle: 30 deg,
         forces: [{combination: ULS, duration: medium, F: 20 kN}]}
      - {id: K2, grade: C24, b: 100 mm, h: 200 mm, bearing_length: 50 mm, bearing_support: discrete, angle: 30 deg,
         forces: [{combination: ULS, duration: medium, F: 25 kN}]}
    expect:
      - {element: K1, rule: Compression at an angle to the grain, verdict: PASS, utilisation: 0.882}
      - {element: K2, rule: Compression at an angle to the grain, verdict: FAIL, utilisation: 1.103}
      - {element: K1, rule: Compression across the grain, applies: false}
