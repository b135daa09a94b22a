shared: {basis: EN, defaults: {service_class: 1}}
cases:
  - name: A tie is held to its tensile strength, on the net area
    source: "Model-recomputed: f_t,0,d = 0.8 / 1.3 x 1.096 x 14.5 = 9.777 MPa; 50 kN on 4275 mm2, and 20 kN on 3000 mm2"
    members:
      - {id: T1, grade: C24, b: 45 mm, h: 95 mm,
         forces: [{combination: ULS, duration: medium, N: 50 kN}]}
      - {id: T2, grade: C24, b: 45 mm, h: 95 mm, net_area: 3000 mm2,
         forces: [{combination: ULS, duration: medium, N: 20 kN}]}
    expect:
      - {element: T1, rule: Tension along the grain, verdict: FAIL, utilisation: 1.196}
      - {element: T2, rule: Tension along the grain, verdict: PASS, utilisation: 0.682}
      - {element: T1, rule: Compression along the grain, applies: false}
      - {element: T1, rule: Bending about y, applies: false}

  - name: Compression at its limit passes, and just past it fails
    source: "Model-recomputed: f_c,0,d = 0.8 / 1.25 x 24 = 15.36 MPa on 10 000 mm2 is 153.6 kN"
    members:
      - {id: C1, grade: GL24h, b: 100 mm, h: 100 mm,
         forces: [{combination: ULS, duration: medium, N: -153.6 kN}]}
      - {id: C2, grade: GL24h, b: 100 mm, h: 100 mm,
         forces: [{combination: ULS, duration: medium, N: -153.8 kN}]}
    expect:
      - {element: C1, rule: Compression along the grain, verdict: PASS, utilisation: 1.000}
      - {element: C2, rule: Compression along the grain, verdict: FAIL, utilisation: 1.001}
      - {element: C1, rule: Tension along the grain, applies: false}

  - name: Biaxial bending, shear and torsion of a rectangle
    source: "Model-recomputed: shares 0.8125 about y and 0.1873 about z; tau = 1.5 x 25 kN / (0.67 x 20 000 mm2) against 2.462 MPa; W_tor = 512 800 mm3, k_shape = 1.1"
    members:
      - {id: B1, grade: C24, b: 100 mm, h: 200 mm,
         forces: [{combination: ULS, duration: medium, My: 8 kNm, Mz: -1 kNm, Vz: 25 kN, Mx: 1 kNm}]}
      - {id: B2, grade: C24, b: 100 mm, h: 200 mm, load_sharing: true,
         forces: [{combination: ULS, duration: medium, My: -10.5 kNm}]}
    expect:
      - {element: B1, rule: Bending about y, verdict: PASS, utilisation: 0.944}
      - {element: B1, rule: Bending about z, verdict: PASS, utilisation: 0.756}
      - {element: B1, rule: Shear, verdict: FAIL, utilisation: 1.137}
      - {element: B1, rule: Torsion, verdict: PASS, utilisation: 0.720}
      - {element: B2, rule: Bending about y, verdict: PASS, utilisation: 0.969}
      - {element: B2, rule: Shear, applies: false}
      - {element: B2, rule: Torsion, applies: false}
      - {element: B2, rule: Bending about z, applies: false}

  - name: A round section has no allowance for biaxial bending
    source: "Model-recomputed: d = 200 mm: W = 785 400 mm3, W_tor twice that, tau = 4 V / (3 x 0.67 A), k_shape = 1.2"
    members:
      - {id: P1, grade: C24, diameter: 200 mm,
         forces: [{combination: ULS, duration: medium, My: 6 kNm, Mz: 3 kNm, Vz: 20 kN, Mx: 5 kNm}]}
    expect:
      - {element: P1, rule: Bending about y, verdict: PASS, utilisation: 0.776}
      - {element: P1, rule: Shear, verdict: PASS, utilisation: 0.515}
      - {element: P1, rule: Torsion, verdict: FAIL, utilisation: 1.078}

  - name: Deep LVL loses strength, and LVL in tension needs its length
    source: "Model-recomputed: f_m,d = 0.8 / 1.2 x 44 x (300 / 600)^0.12 = 26.99 MPa; k_l = (3 / 6)^0.06; flatwise f_m,k = 50 MPa"
    members:
      - {id: L1, grade: Kerto-S, b: 75 mm, h: 600 mm,
         forces: [{combination: ULS, duration: medium, My: 125 kNm}]}
      - {id: L2, grade: Kerto-S, b: 45 mm, h: 200 mm,
         forces: [{combination: ULS, duration: medium, N: 100 kN}]}
      - {id: L3, grade: Kerto-S, b: 45 mm, h: 200 mm, length: 6 m,
         forces: [{combination: ULS, duration: medium, N: 100 kN}]}
      - {id: L4, grade: Kerto-S, b: 200 mm, h: 45 mm,
         forces: [{combination: ULS, duration: medium, My: 2 kNm, Vz: 2 kN}]}
    expect:
      - {element: L1, rule: Bending about y, verdict: FAIL, utilisation: 1.029}
      - {element: L2, rule: Tension along the grain, verdict: NOT_CHECKED, message: "length"}
      - {element: L3, rule: Tension along the grain, verdict: PASS, utilisation: 0.496}
      - {element: L4, rule: Bending about y, verdict: PASS, utilisation: 0.889}
      - {element: L4, rule: Shear, verdict: NOT_CHECKED, message: "f_v_flat_k"}

  - name: A declared grade is used, and a property that it lacks is asked for
    source: "Model-recomputed: 12 MPa against 0.8 / 1.3 x 30"
    grades:
      - {id: Larch, family: softwood, f_m_k: 30 MPa, rho_k: 450 kg/m3}
    members:
      - {id: B1, grade: Larch, b: 100 mm, h: 200 mm,
         forces: [{combination: ULS, duration: medium, My: 8 kNm, Vz: 5 kN}]}
    expect:
      - {element: B1, rule: Bending about y, verdict: PASS, utilisation: 0.650}
      - {element: B1, rule: Shear, verdict: NOT_CHECKED, message: "f_v_k"}

  - name: A flush beam end gains 30 mm once
    source: "Model-recomputed: 10 kN on 45 x (70 + 30) mm against 1.5 x 1.538 MPa; without a clear distance, 45 x 70 mm and k_c,90 = 1"
    members:
      - {id: J1, grade: C24, b: 45 mm, h: 220 mm, bearing_length: 70 mm, bearing_clear_distance: 4 m,
         forces: [{combination: ULS, duration: medium, Vz: -10 kN}]}
      - {id: J2, grade: C24, b: 45 mm, h: 220 mm, bearing_length: 70 mm,
         forces: [{combination: ULS, duration: medium, Vz: 10 kN}]}
      - {id: J3, grade: C24, b: 45 mm, h: 220 mm,
         forces: [{combination: ULS, duration: medium, Vz: 10 kN}]}
      - {id: J4, grade: C24, b: 45 mm, h: 220 mm, bearing_length: 70 mm,
         forces: [{combination: ULS, duration: medium, My: 1 kNm}]}
    expect:
      - {element: J1, rule: Bearing at the supports, verdict: PASS, utilisation: 0.963}
      - {element: J2, rule: Bearing at the supports, verdict: FAIL, utilisation: 2.063}
      - {element: J3, rule: Bearing at the supports, applies: false}
      - {element: J4, rule: Bearing at the supports, verdict: NOT_CHECKED, message: "No shear"}

  - name: A stud on a sill, and glulam on a support
    source: "Model-recomputed: 20 kN on 145 x (45 + 60) mm with k_c,90 = 1.25; 200 kN on 140 x (200 + 30) mm with 1.75"
    bearings:
      - {id: S1, grade: C24, b: 145 mm, h: 45 mm, bearing_length: 45 mm, bearing_end_distance: 300 mm,
         bearing_clear_distance: 555 mm, bearing_support: continuous,
         forces: [{combination: ULS, duration: medium, F: 20 kN}]}
      - {id: S2, grade: GL30c, b: 140 mm, h: 630 mm, bearing_length: 200 mm,
         bearing_clear_distance: 8 m, bearing_support: discrete,
         forces: [{combination: ULS, duration: medium, F: 200 kN}]}
      - {id: S3, grade: C24, b: 145 mm, h: 45 mm, bearing_length: 45 mm, bearing_support: continuous,
         forces: [{combination: ULS, duration: medium, F: -20 kN}]}
    expect:
      - {element: S1, rule: Compression across the grain, verdict: PASS, utilisation: 0.683}
      - {element: S2, rule: Compression across the grain, verdict: FAIL, utilisation: 2.218}
      - {element: S3, rule: Compression across the grain, verdict: NOT_CHECKED, message: "contact opens"}
      - {element: S1, rule: Compression at an angle to the grain, applies: false}
