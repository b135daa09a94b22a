shared:
  basis: AU@2020-03-01
  defaults: {category: 2}
cases:
  - name: What these rules cannot judge is reported
    source: "The rule as it is worded; no number is involved"
    members:
      - {id: steel, other_material: steel}
      - {id: idle, grade: GL18, b: 90 mm, h: 200 mm}
      - {id: notched, grade: GL18, b: 90 mm, h: 200 mm, notch_h_ef: 150 mm, forces: [{combination: U, duration: 5 months, Vz: 1 kN}]}
      - {id: plain, grade: GL18, b: 90 mm, h: 200 mm, forces: [{combination: U, duration: 5 months, N: 1 kN}]}
    expect:
      - {element: steel, rule: Member is of another material, verdict: NOT_CHECKED}
      - {element: idle, rule: Member has no design action effects, verdict: NOT_CHECKED}
      - {element: notched, rule: Member is not a plain rectangle, verdict: NOT_CHECKED}
      - {element: notched, rule: Shear capacity, verdict: NOT_CHECKED}
      - {element: plain, rule: Member is not a plain rectangle, applies: false}
