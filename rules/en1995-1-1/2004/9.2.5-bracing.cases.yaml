shared:
  basis: EN
  defaults: {service_class: 1, grade: C24}
cases:
  - name: A support of a strut
    source: "Model-recomputed: N / 50, or N / 80 in glulam; 4 N / a"
    bracings:
      - {id: B1, bracing_type: support, braced_count: 1, bay_length: 2 m, support_stiffness: 0.1 kN/mm,
         support_resistance: 1 kN, forces: [{combination: ULS, duration: medium, N: -50 kN}]}
      - {id: B2, bracing_type: support, braced_count: 1, bay_length: 2 m, support_stiffness: 0.1 kN/mm,
         support_resistance: 1 kN, forces: [{combination: ULS, duration: medium, N: -60 kN}]}
      - {id: B3, bracing_type: support, braced_count: 1, bay_length: 2 m, support_stiffness: 0.1 kN/mm,
         support_resistance: 1 kN, forces: [{combination: ULS, duration: medium, N: -60 kN}], grade: GL30c}
      - {id: B4, bracing_type: support, braced_count: 1}
    expect:
      - {element: B1, rule: Force on a lateral support, verdict: PASS, utilisation: 1.000}
      - {element: B1, rule: Stiffness of a lateral support, verdict: PASS, utilisation: 1.000}
      - {element: B2, rule: Force on a lateral support, verdict: FAIL, utilisation: 1.200}
      - {element: B2, rule: Stiffness of a lateral support, verdict: FAIL, utilisation: 1.200}
      - {element: B3, rule: Force on a lateral support, verdict: PASS, utilisation: 0.7500}
      - {element: B1, rule: Load on a bracing system, applies: false}
      - {element: B1, rule: Deflection of a bracing system, applies: false}
      - {element: B4, rule: Bracing has no forces, verdict: NOT_CHECKED}
      - {element: B1, rule: Bracing has no forces, applies: false}

  - name: A wind girder holds six beams
    source: "Model-recomputed: N = 0.8 x 200 / 1.0 = 160 kN; q = sqrt(15 / 20) x 6 x 160 / (30 x 20) = 1.386 kN/m; limit 40 mm"
    members:
      - {id: R1, grade: GL30c, b: 140 mm, h: 1000 mm, forces: [{combination: ULS, duration: medium,
         My: 200 kNm}]}
    bracings:
      - {id: B1, bracing_type: system, member: R1, braced_count: 6, unbraced_k_crit: 0.2, bracing_span: 20 m,
         system_resistance: 4 kN/m, system_stiffness: 100 kN/m2, external_load: 2 kN/m}
      - {id: B2, bracing_type: system, member: R1, braced_count: 6, unbraced_k_crit: 0.2, bracing_span: 20 m,
         system_resistance: 4 kN/m, system_stiffness: 100 kN/m2, external_load: 3 kN/m}
      - {id: B3, bracing_type: system, member: R1, braced_count: 6, unbraced_k_crit: 0.2, bracing_span: 20 m,
         system_resistance: 4 kN/m, system_stiffness: 100 kN/m2}
    expect:
      - {element: B1, rule: Load on a bracing system, verdict: PASS, utilisation: 0.8464}
      - {element: B1, rule: Deflection of a bracing system, verdict: PASS, utilisation: 0.8464}
      - {element: B2, rule: Load on a bracing system, verdict: FAIL, utilisation: 1.096}
      - {element: B2, rule: Deflection of a bracing system, verdict: FAIL, utilisation: 1.096}
      - {element: B3, rule: Load on a bracing system, verdict: NOT_CHECKED, utilisation: 0.3464,
         message: external_load}
      - {element: B1, rule: Force on a lateral support, applies: false}
      - {element: B1, rule: Stiffness of a lateral support, applies: false}
