shared:
  basis: EN
  defaults: {service_class: 1, grade: GL30c}
cases:
  - name: A round hole of the largest size that may go unreinforced
    source: "Model-recomputed: F_t,90 = 4.628 kN against 6.436 kN; shear on 0.67 x 140 x 510 mm; W = 8.372e+06 mm3"
    members:
      - {id: B1, b: 140 mm, h: 600 mm, holes: [{hole_x: 1 m, hole_clear_distance: 0.9 m, hole_diameter: 90 mm}],
         forces: [{combination: ULS, duration: medium, Vz: 40 kN, My: 50 kNm}]}
      - {id: B2, b: 140 mm, h: 600 mm, holes: [{hole_x: 1 m, hole_clear_distance: 0.9 m, hole_diameter: 90 mm}],
         forces: [{combination: ULS, duration: medium, Vz: 60 kN, My: 170 kNm}]}
    expect:
      - {element: B1/hole 1, rule: Cracking at a hole, verdict: PASS, utilisation: 0.7191}
      - {element: B1/hole 1, rule: Section left at a hole, verdict: PASS, utilisation: 0.5599}
      - {element: B2/hole 1, rule: Cracking at a hole, verdict: FAIL, utilisation: 1.518}
      - {element: B2/hole 1, rule: Section left at a hole, verdict: FAIL, utilisation: 1.058}

  - name: "A small hole only weakens the section; a large one, or one in solid timber, is not checked"
    source: "Model-recomputed: a 50 mm hole 200 mm off the axis moves the centroid by 18.2 mm and leaves W = 6.955e+06 mm3"
    members:
      - {id: B1, b: 140 mm, h: 600 mm, holes: [{hole_x: 1 m, hole_clear_distance: 0.9 m, hole_diameter: 50 mm,
         hole_offset: 200 mm}], forces: [{combination: ULS, duration: medium, Vz: 5 kN, My: 100 kNm}]}
      - {id: B2, b: 140 mm, h: 600 mm, holes: [{hole_x: 1 m, hole_clear_distance: 0.9 m, hole_height: 91 mm,
         hole_length: 200 mm}], forces: [{combination: ULS, duration: medium, Vz: 5 kN, My: 5 kNm}]}
      - {id: B3, grade: C24, b: 140 mm, h: 600 mm, holes: [{hole_x: 1 m, hole_clear_distance: 0.9 m,
         hole_diameter: 80 mm}], forces: [{combination: ULS, duration: medium, Vz: 5 kN, My: 5 kNm}]}
    expect:
      - {element: B1/hole 1, rule: Section left at a hole, verdict: PASS, utilisation: 0.7488}
      - {element: B1/hole 1, rule: Cracking at a hole, applies: false}
      - {element: B2/hole 1, rule: Cracking at a hole, verdict: NOT_CHECKED, message: too large}
      - {element: B3/hole 1, rule: Cracking at a hole, verdict: NOT_CHECKED, message: glulam and LVL}
