shared: {basis: EN, defaults: {service_class: 1}}
cases:
  - name: A square notch, a sloping one, and one on the far side
    source: "Model-recomputed: share 0.6063 before k_v, which is 0.5492 for a square cut and 0.891 at a slope of 4"
    members:
      - {id: B1, grade: C24, b: 100 mm, h: 200 mm, notch_h_ef: 150 mm, notch_x: 60 mm,
         forces: [{combination: ULS, duration: medium, Vz: 10 kN}]}
      - {id: B2, grade: C24, b: 100 mm, h: 200 mm, notch_h_ef: 150 mm, notch_x: 60 mm, notch_slope: 4,
         forces: [{combination: ULS, duration: medium, Vz: -10 kN}]}
      - {id: B3, grade: C24, b: 100 mm, h: 200 mm, notch_h_ef: 150 mm, notch_x: 60 mm, notch_side: far,
         forces: [{combination: ULS, duration: medium, Vz: 10 kN}]}
      - {id: B4, grade: C24, b: 100 mm, h: 200 mm,
         forces: [{combination: ULS, duration: medium, Vz: 10 kN}]}
      - {id: B5, grade: C24, b: 100 mm, h: 200 mm, notch_h_ef: 150 mm,
         forces: [{combination: ULS, duration: medium, Vz: 10 kN}]}
    expect:
      - {element: B1, rule: Shear at a notched end, verdict: FAIL, utilisation: 1.104}
      - {element: B2, rule: Shear at a notched end, verdict: PASS, utilisation: 0.681}
      - {element: B3, rule: Shear at a notched end, verdict: PASS, utilisation: 0.606}
      - {element: B4, rule: Shear at a notched end, applies: false}
      - {element: B5, rule: Shear at a notched end, verdict: NOT_CHECKED, message: "notch_x"}
