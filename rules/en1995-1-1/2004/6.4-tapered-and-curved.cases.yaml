shared: {basis: EN, defaults: {service_class: 1}}
cases:
  - name: A double-tapered beam of 20 m under 20 kN/m is critical away from its middle
    source: "Model-recomputed: share 0.8699 at x = 4 m with k_m,alpha = 0.8636; at the apex 10.93 MPa, k_l = 1.194, k_p = 0.02, k_vol = 0.4488"
    members:
      - {id: B1, grade: GL30c, b: 190 mm, h: 700 mm, shape: double_tapered, h_apex: 1700 mm, length: 20 m,
         forces: [{combination: ULS, duration: medium, x: 0 m, My: 0 kNm, Vz: 200 kN},
                  {combination: ULS, duration: medium, x: 2 m, My: 360 kNm, Vz: 160 kN},
                  {combination: ULS, duration: medium, x: 4 m, My: 640 kNm, Vz: 120 kN},
                  {combination: ULS, duration: medium, x: 6 m, My: 840 kNm, Vz: 80 kN},
                  {combination: ULS, duration: medium, x: 8 m, My: 960 kNm, Vz: 40 kN},
                  {combination: ULS, duration: medium, x: 10 m, My: 1000 kNm, Vz: 0 kN},
                  {combination: ULS, duration: medium, x: 12 m, My: 960 kNm, Vz: -40 kN},
                  {combination: ULS, duration: medium, x: 14 m, My: 840 kNm, Vz: -80 kN},
                  {combination: ULS, duration: medium, x: 16 m, My: 640 kNm, Vz: -120 kN},
                  {combination: ULS, duration: medium, x: 18 m, My: 360 kNm, Vz: -160 kN},
                  {combination: ULS, duration: medium, x: 20 m, My: 0 kNm, Vz: -200 kN}]}
    expect:
      - {element: B1, rule: Bending at a tapered edge, verdict: FAIL, utilisation: 1.007}
      - {element: B1, rule: Bending at the apex, verdict: PASS, utilisation: 0.680}
      - {element: B1, rule: Tension across the grain at the apex, verdict: FAIL, utilisation: 1.087}
      - {element: B1, rule: Shear with tension across the grain at the apex, verdict: FAIL, utilisation: 1.167}

  - name: Forces at the middle alone cannot pass a tapered beam, but can fail it
    source: "Model-recomputed: under hogging the tapered edge is in tension: k_m,alpha = 0.6124"
    members:
      - {id: B1, grade: GL30c, b: 190 mm, h: 700 mm, shape: double_tapered, h_apex: 1700 mm, length: 20 m,
         forces: [{combination: ULS, duration: medium, x: 10 m, My: 1000 kNm}]}
      - {id: B2, grade: GL30c, b: 190 mm, h: 700 mm, shape: double_tapered, h_apex: 1700 mm, length: 20 m,
         forces: [{combination: ULS, duration: medium, x: 10 m, My: -1200 kNm}]}
      - {id: B3, grade: GL30c, b: 190 mm, h: 700 mm,
         forces: [{combination: ULS, duration: medium, My: 100 kNm, Vz: 10 kN}]}
    expect:
      - {element: B1, rule: Bending at a tapered edge, verdict: NOT_CHECKED, message: "between the positions"}
      - {element: B2, rule: Bending at a tapered edge, verdict: FAIL, utilisation: 1.115}
      - {element: B3, rule: Bending at a tapered edge, applies: false}
      - {element: B3, rule: Bending at the apex, applies: false}
      - {element: B3, rule: Tension across the grain at the apex, applies: false}

  - name: A curved and a pitched cambered beam
    source: "Model-recomputed: curved: k_l = 1.044, k_r = 0.96, k_p = 0.02663; cambered: k_l = 1.33, k_p = 0.04381, k_dis = 1.7"
    members:
      - {id: B1, grade: GL30c, b: 165 mm, h: 900 mm, shape: curved, inner_radius: 8 m, lamination: 40 mm, apex_volume: 1.2 m3,
         forces: [{combination: ULS, duration: medium, My: 200 kNm}]}
      - {id: B2, grade: GL30c, b: 165 mm, h: 700 mm, shape: pitched_cambered, h_apex: 1200 mm, apex_angle: 10 deg,
         inner_radius: 12 m, lamination: 40 mm, apex_volume: 0.8 m3,
         forces: [{combination: ULS, duration: medium, My: 200 kNm}]}
    expect:
      - {element: B1, rule: Bending at the apex, verdict: PASS, utilisation: 0.509}
      - {element: B1, rule: Tension across the grain at the apex, verdict: FAIL, utilisation: 1.390}
      - {element: B2, rule: Bending at the apex, verdict: PASS, utilisation: 0.350}
      - {element: B2, rule: Tension across the grain at the apex, verdict: PASS, utilisation: 0.977}
