shared: {basis: EN, defaults: {service_class: 1}}
cases:
  - name: Steel and unloaded members are reported
    source: "Nothing is left out in silence"
    members:
      - {id: S1, other_material: steel S235}
      - {id: B1, grade: C24, b: 45 mm, h: 95 mm}
      - {id: T1, grade: C24, b: 45 mm, h: 95 mm,
         forces: [{combination: ULS, duration: medium, N: 1 kN}]}
    expect:
      - {element: S1, rule: Member is not of timber, verdict: NOT_CHECKED, message: "steel S235"}
      - {element: B1, rule: Member has no ultimate forces, verdict: NOT_CHECKED, message: "Give its forces"}
      - {element: T1, rule: Member is not of timber, applies: false}
      - {element: T1, rule: Member has no ultimate forces, applies: false}
