shared: {basis: EN, defaults: {service_class: 1}}
cases:
  - name: A slender strut buckles about both axes
    source: "Model-recomputed: share 0.543; k_c = 0.06899 about y and 0.01591 about z"
    members:
      - {id: C1, grade: C24, b: 45 mm, h: 95 mm, buckling_length_y: 6 m, buckling_length_z: 6 m,
         forces: [{combination: ULS, duration: medium, N: -30 kN}]}
    expect:
      - {element: C1, rule: Column buckling about y, verdict: FAIL, utilisation: 7.872}
      - {element: C1, rule: Column buckling about z, verdict: FAIL, utilisation: 34.141}
      - {element: C1, rule: Lateral buckling, applies: false}

  - name: A glulam column under compression and bending
    source: "Model-recomputed: shares 0.3442 and 0.1922; k_c = 0.9596 about y and 0.662 about z; k_crit = 1"
    members:
      - {id: C1, grade: GL30c, b: 140 mm, h: 270 mm, buckling_length_y: 3 m, buckling_length_z: 3 m, lateral_buckling_length: 3 m,
         forces: [{combination: ULS, duration: medium, N: -204 kN, My: 6.8 kNm}]}
    expect:
      - {element: C1, rule: Column buckling about y, verdict: PASS, utilisation: 0.551}
      - {element: C1, rule: Column buckling about z, verdict: PASS, utilisation: 0.655}
      - {element: C1, rule: Lateral buckling with compression, verdict: PASS, utilisation: 0.557}

  - name: A stocky post does not buckle, and one without lengths is not checked
    source: "Model-recomputed: lambda_rel = 0.294 at 1 m on 200 mm"
    members:
      - {id: C1, grade: C24, b: 200 mm, h: 200 mm, buckling_length_y: 1 m, buckling_length_z: 1 m,
         forces: [{combination: ULS, duration: medium, N: -100 kN}]}
      - {id: C2, grade: C24, b: 200 mm, h: 200 mm,
         forces: [{combination: ULS, duration: medium, N: -100 kN}]}
      - {id: C3, grade: C24, b: 45 mm, h: 95 mm, buckling_length_y: 6 m,
         forces: [{combination: ULS, duration: medium, N: -30 kN}]}
    expect:
      - {element: C1, rule: Column buckling about y, applies: false}
      - {element: C2, rule: Column buckling about y, verdict: NOT_CHECKED, message: "buckling_length_y"}
      - {element: C2, rule: Column buckling about z, verdict: NOT_CHECKED, message: "buckling_length_z"}
      - {element: C3, rule: Column buckling about y, verdict: FAIL, utilisation: 7.872}
      - {element: C3, rule: Column buckling about z, verdict: NOT_CHECKED, message: "buckling_length_z"}

  - name: Lateral buckling in each range of slenderness, and about either axis
    source: "Model-recomputed: share 0.7461; sigma_crit = 0.78 x 45^2 x 7400 / (220 l_ef) gives k_crit = 0.6869 at 3 m and 0.3689 at 6 m"
    members:
      - {id: B1, grade: C24, b: 45 mm, h: 220 mm, lateral_buckling_length: 0 m,
         forces: [{combination: ULS, duration: medium, My: 4 kNm}]}
      - {id: B2, grade: C24, b: 45 mm, h: 220 mm, lateral_buckling_length: 3 m,
         forces: [{combination: ULS, duration: medium, My: 4 kNm}]}
      - {id: B3, grade: C24, b: 45 mm, h: 220 mm, lateral_buckling_length: 6 m,
         forces: [{combination: ULS, duration: medium, My: 4 kNm}]}
      - {id: B4, grade: C24, b: 220 mm, h: 45 mm, lateral_buckling_length: 6 m,
         forces: [{combination: ULS, duration: medium, Mz: 4 kNm}]}
      - {id: B5, grade: C24, b: 45 mm, h: 220 mm,
         forces: [{combination: ULS, duration: medium, My: 4 kNm}]}
    expect:
      - {element: B1, rule: Lateral buckling, verdict: PASS, utilisation: 0.746}
      - {element: B2, rule: Lateral buckling, verdict: FAIL, utilisation: 1.086}
      - {element: B3, rule: Lateral buckling, verdict: FAIL, utilisation: 2.022}
      - {element: B4, rule: Lateral buckling, verdict: FAIL, utilisation: 2.022}
      - {element: B5, rule: Lateral buckling, verdict: NOT_CHECKED, message: "lateral_buckling_length"}
      - {element: B1, rule: Lateral buckling with compression, applies: false}

  - name: A reversed moment needs a length of its own
    source: "Model-recomputed: as above, with the hogging moment on 6 m"
    members:
      - {id: B1, grade: C24, b: 45 mm, h: 220 mm, lateral_buckling_length: 0 m,
         forces: [{combination: ULS, duration: medium, x: 0 m, My: -4 kNm},
                  {combination: ULS, duration: medium, x: 2 m, My: 4 kNm}]}
      - {id: B2, grade: C24, b: 45 mm, h: 220 mm, lateral_buckling_length: 0 m, lateral_buckling_length_reversed: 6 m,
         forces: [{combination: ULS, duration: medium, x: 0 m, My: -4 kNm},
                  {combination: ULS, duration: medium, x: 2 m, My: 4 kNm}]}
    expect:
      - {element: B1, rule: Lateral buckling, verdict: NOT_CHECKED, message: "lateral_buckling_length_reversed"}
      - {element: B2, rule: Lateral buckling, verdict: FAIL, utilisation: 2.022}

  - name: LVL takes the general formula
    source: "Model-recomputed: (6.31) gives sigma_crit = 8.256 MPa and k_crit = 0.1876; share 0.2941"
    members:
      - {id: L1, grade: Kerto-S, b: 45 mm, h: 400 mm, lateral_buckling_length: 4 m,
         forces: [{combination: ULS, duration: medium, My: 10 kNm}]}
    expect:
      - {element: L1, rule: Lateral buckling, verdict: FAIL, utilisation: 1.567}

  - name: A stud that is sheathed on both faces cannot buckle sideways
    source: Its lengths say that it is held
    members:
      - {id: S1, grade: C24, b: 45 mm, h: 145 mm, buckling_length_y: 2.5 m, buckling_length_z: 0 m, lateral_buckling_length: 0 m,
         forces: [{combination: ULS, duration: medium, N: -10 kN, My: 1 kNm}]}
    expect:
      - {element: S1, rule: Lateral buckling with compression, applies: false}
