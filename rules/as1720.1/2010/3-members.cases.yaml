shared:
  basis: AU@2020-03-01
  defaults: {category: 2, seasoned: true, wood: softwood}
  actions: [{id: G, kind: permanent}, {id: Q, kind: imposed, category: A1}, {id: W, kind: wind}, {id: E, kind: seismic}]
cases:
  - name: The glulam beam of 3x3haus
    source: "3x3haus, corrected: 0.85 x 0.8 x 45 x 2.3595e6 = 72.20 kNm"
    members:
      - {id: M, grade: GL18, b: 130 mm, h: 330 mm, lateral_buckling_length: 0 m,
         forces: [{combination: U, duration: 5 months, My: 70 kNm}]}
    expect:
      - {element: M, rule: Bending capacity, verdict: PASS, utilisation: 0.970}
      - {element: M, rule: Shear capacity, applies: false}

  - name: A hogging moment at the limit passes
    source: "Model-recomputed: the same capacity, 72.2007 kNm"
    members:
      - {id: M, grade: GL18, b: 130 mm, h: 330 mm, lateral_buckling_length: 0 m,
         forces: [{combination: U, duration: 5 months, My: -72.2007 kNm}]}
    expect:
      - {element: M, rule: Bending capacity, verdict: PASS, utilisation: 1.000}

  - name: The long-term combination governs a beam that carries mostly its own weight
    source: "Model-recomputed: 1.35 x 40 = 54 kNm at k1 = 0.57 against 51.44; 1.2 x 40 + 1.5 x 5 = 55.5 at 0.8 passes"
    members:
      - {id: M, grade: GL18, b: 130 mm, h: 330 mm, lateral_buckling_length: 0 m, forces: [{action: G, My: 40 kNm}, {action: Q, My: 5 kNm}]}
    expect:
      - {element: M, rule: Bending capacity, verdict: FAIL, utilisation: 1.050, combination: 1.35 G}

  - name: Wind uplift takes 0.9 G and k1 = 1
    source: "Model-recomputed: 0.9 x 10 - 90 = -81 kNm against 0.85 x 45 x 2.3595 = 90.25; its restraint is not given"
    members:
      - {id: M, grade: GL18, b: 130 mm, h: 330 mm, lateral_buckling_length: 0 m, forces: [{action: G, My: 10 kNm}, {action: W, My: -90 kNm}]}
    expect:
      - {element: M, rule: Bending capacity, verdict: PASS, utilisation: 0.897, combination: 0.9 G + W}
      - {element: M, rule: Bending capacity with lateral buckling, verdict: NOT_CHECKED, message: lateral_buckling_length_reversed}

  - name: A deep F17 joist buckles sideways
    source: "Model-recomputed: S1 = 23.57, rho_b = 0.98, k12 = 0.3748, Md = 12.338 k12 kNm; Vd = 0.68 x 3.6 x 7200 = 17.63 kN"
    members:
      - {id: M, grade: F17, b: 45 mm, h: 240 mm, lateral_buckling_length: 3 m,
         forces: [{combination: U, duration: 5 months, My: 6 kNm, Vz: 18 kN}]}
    expect:
      - {element: M, rule: Bending capacity, verdict: PASS, utilisation: 0.486}
      - {element: M, rule: Bending capacity with lateral buckling, verdict: FAIL, utilisation: 1.297}
      - {element: M, rule: Shear capacity, verdict: FAIL, utilisation: 1.021}

  - name: Held at its tension edge
    source: "Model-recomputed: S1 = 5.333^1.35 x 12.5^0.25 = 18.02"
    members:
      - {id: M, grade: F17, b: 45 mm, h: 240 mm, lateral_buckling_length: 3 m, restrained_edge: tension,
         forces: [{combination: U, duration: 5 months, My: 3 kNm, Vz: -9 kN}]}
    expect:
      - {element: M, rule: Bending capacity with lateral buckling, verdict: PASS, utilisation: 0.394}
      - {element: M, rule: Shear capacity, verdict: PASS, utilisation: 0.511}

  - name: MGP joists share load, at a depth between two of the table
    source: "Model-recomputed: f'b = 15.5 MPa, k9 = 1.2557, Md = 3.779 kNm"
    members:
      - {id: M, grade: MGP10, b: 45 mm, h: 215 mm, length: 4 m, spacing: 450 mm, parallel_members: 10, lateral_buckling_length: 0 m,
         forces: [{combination: U, duration: 5 months, My: 3 kNm}]}
    expect:
      - {element: M, rule: Bending capacity, verdict: PASS, utilisation: 0.794}

  - name: A deep, damp F8 beam in the tropics
    source: "Model-recomputed: k4 = 0.85, k6 = 0.9, size factor 0.953, Md = 23.95 kNm"
    site: {tropical: true}
    members:
      - {id: M, grade: F8, b: 100 mm, h: 400 mm, moisture_content: 20 %,
         forces: [{combination: U, duration: 5 months, My: 20 kNm}]}
    expect:
      - {element: M, rule: Bending capacity, verdict: PASS, utilisation: 0.835}

  - name: A stud in compression and bending
    source: "Model-recomputed: Nd = 40.82 kN held, 9.844 about y and 22.04 about z; Md = 0.5783 kNm"
    members:
      - {id: M, grade: MGP10, b: 45 mm, h: 90 mm, buckling_length_y: 2.7 m, buckling_length_z: 0.9 m, lateral_buckling_length: 0.9 m,
         forces: [{combination: U, duration: 5 months, N: -6 kN, My: 0.3 kNm}]}
    expect:
      - {element: M, rule: Compressive capacity, verdict: PASS, utilisation: 0.147}
      - {element: M, rule: Compressive capacity with buckling about y, verdict: PASS, utilisation: 0.610}
      - {element: M, rule: Compressive capacity with buckling about z, verdict: PASS, utilisation: 0.272}
      - {element: M, rule: "Bending and compression, buckling about y", verdict: FAIL, utilisation: 1.128}
      - {element: M, rule: "Bending and compression, buckling about z", verdict: PASS, utilisation: 0.541}
      - {element: M, rule: Tensile capacity, applies: false}

  - name: Two studs nailed together buckle as one does
    source: "Model-recomputed: twice the capacities of one stud"
    members:
      - {id: M, grade: MGP10, b: 90 mm, pieces: 2, h: 90 mm, buckling_length_y: 2.7 m, buckling_length_z: 0.9 m, lateral_buckling_length: 0.9 m,
         forces: [{combination: U, duration: 5 months, N: -12 kN}]}
    expect:
      - {element: M, rule: Compressive capacity with buckling about z, verdict: PASS, utilisation: 0.272}

  - name: The same stud is crushed
    source: "Model-recomputed: the same capacities"
    members:
      - {id: M, grade: MGP10, b: 45 mm, h: 90 mm, buckling_length_y: 2.7 m, buckling_length_z: 0.9 m, lateral_buckling_length: 0.9 m,
         forces: [{combination: U, duration: 5 months, N: -45 kN}]}
    expect:
      - {element: M, rule: Compressive capacity, verdict: FAIL, utilisation: 1.102}
      - {element: M, rule: Compressive capacity with buckling about y, verdict: FAIL, utilisation: 4.571}
      - {element: M, rule: Compressive capacity with buckling about z, verdict: FAIL, utilisation: 2.041}
      - {element: M, rule: "Bending and compression, buckling about y", applies: false}

  - name: A strut without its lengths does not pass
    source: "The rule as it is worded; no number is involved"
    members:
      - {id: M, grade: MGP10, b: 45 mm, h: 90 mm,
         forces: [{combination: U, duration: 5 months, N: -1 kN}]}
    expect:
      - {element: M, rule: Compressive capacity with buckling about z, verdict: NOT_CHECKED, message: buckling_length_z}

  - name: A tie that is also bent
    source: "Model-recomputed: Nd,t = 0.68 x 22 x 0.9245 x 10800 = 149.4 kN; Md and k12 as for the joist"
    members:
      - {id: M, grade: F17, b: 45 mm, h: 240 mm, lateral_buckling_length: 3 m,
         forces: [{combination: U, duration: 5 months, N: 80 kN, My: 6 kNm}]}
    expect:
      - {element: M, rule: Tensile capacity, verdict: PASS, utilisation: 0.536}
      - {element: M, rule: "Bending and tension, at the tension edge", verdict: FAIL, utilisation: 1.022}
      - {element: M, rule: "Bending and tension, at the compression edge", verdict: PASS, utilisation: 0.605}

  - name: Hardwood is stronger in tension
    source: "Model-recomputed: f't = 25 MPa in place of 22"
    members:
      - {id: M, grade: F17, b: 45 mm, h: 240 mm, lateral_buckling_length: 3 m, wood: hardwood,
         forces: [{combination: U, duration: 5 months, N: 180 kN}]}
    expect:
      - {element: M, rule: Tensile capacity, verdict: FAIL, utilisation: 1.060}

  - name: Bearing at an end, away from it, and at an angle
    source: "Model-recomputed: 0.56 x 10 x 45 x 50 = 12.6 kN; k7 = 1.2; SD6 at 45 deg: 2 x 30 x 10 / 40 = 15 MPa"
    members:
      - {id: M, grade: MGP10, b: 45 mm, h: 190 mm, bearing_length: 50 mm,
         forces: [{combination: U, duration: 5 months, Vz: 13 kN}]}
    bearings:
      - {id: B, grade: MGP10, b: 45 mm, bearing_length: 50 mm, bearing_end_distance: 75 mm, bearing_support: continuous,
         forces: [{combination: U, duration: 5 months, F: 13 kN}]}
      - {id: A, grade: F8, strength_group: SD6, b: 45 mm, bearing_length: 50 mm, angle: 45 deg, bearing_support: discrete,
         forces: [{combination: U, duration: 5 months, F: 20 kN}]}
    expect:
      - {element: M, rule: Bearing capacity at the supports, verdict: FAIL, utilisation: 1.032}
      - {element: B, rule: Bearing capacity, verdict: PASS, utilisation: 0.860}
      - {element: A, rule: Bearing capacity, verdict: FAIL, utilisation: 1.058}

  - name: A damp climate does not take the moisture content of dry timber
    source: "Model-recomputed: 20 / (0.7 x 0.8 x 7.64 MPa x 45 x 145) = 0.716; k4 = 0.7 at 25 % gives 1.023"
    members:
      - {id: T1, <<: &tie {grade: MGP10, category: 2, b: 45 mm, h: 145 mm, forces: [{combination: U, duration: 5 months, N: 20 kN}]}, climate: wet}
      - {id: T2, <<: *tie, climate: wet, moisture_content: 25 %}
      - {id: T3, <<: *tie, climate: sheltered}
    expect:
      - {element: T1, rule: Tensile capacity, verdict: NOT_CHECKED, message: moisture_content}
      - {element: T2, rule: Tensile capacity, verdict: FAIL, utilisation: 1.023}
      - {element: T3, rule: Tensile capacity, verdict: PASS, utilisation: 0.716}
