shared:
  basis: EN
  defaults: {service_class: 1, grade: C24}
  fasteners:
    - {id: Nail, fastener_type: smooth_nail, f_u: 600 MPa, d: 3.1 mm, d_head: 7 mm, fastener_length: 90 mm}
    - {id: Ring, fastener_type: threaded_nail, f_u: 600 MPa, f_ax_k: 6 MPa, f_head_k: 12 MPa, rho_a: 350 kg/m3,
       d: 4 mm, d_head: 7 mm, fastener_length: 60 mm, threaded_length: 50 mm}
    - {id: Screw, fastener_type: screw, declared_M_y_Rk: 20000 Nmm, f_head_k: 12 MPa, rho_a: 350 kg/m3,
       f_tens_k: 20 kN, predrilled: true, d: 8 mm, d_root: 5.4 mm, d_head: 22 mm, fastener_length: 160 mm,
       threaded_length: 80 mm}
    - {id: Bolt, fastener_type: bolt, f_u: 400 MPa, f_tens_k: 30 kN, d: 12 mm, washer_diameter: 40 mm}
    - {id: Dowel, fastener_type: dowel, f_u: 360 MPa, d: 12 mm, fastener_length: 170 mm}
    - {id: Staple, fastener_type: staple, f_u: 900 MPa, crown_angle: 45 deg, d: 1.5 mm, fastener_length: 50 mm,
       crown_width: 11 mm}
  actions:
    - {id: G, kind: permanent}
cases:
  - name: A pinned triangle under a load at its apex
    source: "Model-recomputed: the struts take 1.35 P / 1.2 and the tie 1.35 P / 1.5; f_c,0,d = 9.69 and f_t,0,d = 7.26 MPa; k_c = 0.942 over 0.9 m"
    trusses:
      - {id: T1, b: 100 mm, h: 100 mm, self_weight: false, held_at_nodes: true, nodes: [{id: A, x: 0 m, y: 0 m,
         support: pin}, {id: B, x: 1.6 m, y: 0 m, support: roller}, {id: C, x: 0.8 m, y: 0.6 m,
         loads: {G: 50 kN}}], bars: [{id: Tie, from: A, to: B}, {id: Left, from: A, to: C}, {id: Right, from: C,
         to: B}]}
      - {id: T2, b: 100 mm, h: 100 mm, self_weight: false, held_at_nodes: true, nodes: [{id: A, x: 0 m, y: 0 m,
         support: pin}, {id: B, x: 1.6 m, y: 0 m, support: roller}, {id: C, x: 0.8 m, y: 0.6 m,
         loads: {G: 84 kN}}], bars: [{id: Tie, from: A, to: B}, {id: Left, from: A, to: C,
         buckling_length_y: 0.9 m}, {id: Right, from: C, to: B}]}
      - {id: T3, b: 100 mm, h: 100 mm, self_weight: false, held_at_nodes: true, nodes: [{id: A, x: 0 m, y: 0 m,
         support: pin}, {id: B, x: 1.6 m, y: 0 m, support: roller}, {id: C, x: 0.8 m, y: 0.6 m,
         loads: {G: 50 kN}}], bars: [{id: Tie, from: A, to: B}, {id: Left, from: A, to: C,
         buckling_length_y: 0.9 m}, {id: Right, from: C, to: B}]}
      - {id: T4, b: 100 mm, h: 100 mm, self_weight: false, held_at_nodes: true, nodes: [{id: A, x: 0 m, y: 0 m,
         support: pin}, {id: B, x: 1.6 m, y: 0 m, support: roller}, {id: C, x: 0.8 m, y: 0.6 m,
         loads: {G: 50 kN}}], bars: [{id: Tie, from: A, to: B}, {id: Left, from: A, to: C,
         plan_loads: {G: 1 kN/m}}, {id: Right, from: C, to: B}]}
    expect:
      - {element: T1/Left, rule: Compression in a truss loaded at its nodes, verdict: PASS, utilisation: 0.3742}
      - {element: T1/Left, rule: Axial stress in a pinned truss, verdict: PASS, utilisation: 0.8291}
      - {element: T1/Tie, rule: Axial stress in a pinned truss, verdict: PASS, utilisation: 0.8858}
      - {element: T1/Tie, rule: Compression in a truss loaded at its nodes, applies: false}
      - {element: T1/Left, rule: Buckling over a shortened length, applies: false}
      - {element: T2/Left, rule: Compression in a truss loaded at its nodes, verdict: FAIL, utilisation: 1.056}
      - {element: T2/Tie, rule: Axial stress in a pinned truss, verdict: FAIL, utilisation: 1.488}
      - {element: T2/Left, rule: Buckling over a shortened length, verdict: FAIL, utilisation: 1.139}
      - {element: T3/Left, rule: Buckling over a shortened length, verdict: PASS, utilisation: 0.6780}
      - {element: T4/Right, rule: Compression in a truss loaded at its nodes, applies: false}
      - {element: T4/Tie, rule: Axial stress in a pinned truss, applies: false}

  - name: Joints on its tie
    source: "Model-recomputed: the tie takes 1.8 kN, over 0.7; a nail carries 0.6 x 1.3 / 1.3 kN, or 0.9 kN short-term; F_r,d = 1 + 0.1 x 1.6 kN"
    fasteners:
      - {id: Nail, fastener_type: smooth_nail, f_u: 600 MPa, d: 3.1 mm, d_head: 7 mm, fastener_length: 90 mm,
         declared_F_v_Rk: 1.3 kN}
    connectors:
      - {id: Plate, connector_type: tie, R_tension_timber: 3.25 kN, R_tension_steel: 9 kN,
         R_shear_timber: 1.3 kN}
    trusses:
      - {id: T1, b: 100 mm, h: 100 mm, self_weight: false, held_at_nodes: true, nodes: [{id: A, x: 0 m, y: 0 m,
         support: pin}, {id: B, x: 1.6 m, y: 0 m, support: roller}, {id: C, x: 0.8 m, y: 0.6 m,
         loads: {G: 2 kN}}], bars: [{id: Tie, from: A, to: B}, {id: Left, from: A, to: C}, {id: Right, from: C,
         to: B}]}
      - {id: T2, b: 100 mm, h: 100 mm, self_weight: false, held_at_nodes: true, nodes: [{id: A, x: 0 m, y: 0 m,
         support: pin}, {id: B, x: 1.6 m, y: 0 m, support: roller}, {id: C, x: 0.8 m, y: 0.6 m,
         loads: {G: 2 kN}}], bars: [{id: Tie, from: A, to: B}, {id: Left, from: A, to: C,
         plan_loads: {G: 0.1 kN/m}}, {id: Right, from: C, to: B}]}
    joints:
      - {id: J1, fastener: Nail, side_material: timber, rows: 5, per_row: 1, side_grade: C24, side_angle: 0 deg,
         side_thickness: 38 mm, member: T1/Tie}
      - {id: J2, fastener: Nail, side_material: timber, rows: 1, per_row: 1, side_grade: C24, side_angle: 0 deg,
         side_thickness: 38 mm, member: T1/Tie}
      - {id: J3, fastener: Nail, side_material: timber, rows: 5, per_row: 1, side_grade: C24, side_angle: 0 deg,
         side_thickness: 38 mm, member: T2/Tie}
      - {id: J4, connector: Plate, connector_count: 2, member: T1/Tie}
      - {id: J5, connector: Plate, member: T1/Tie}
      - {id: J6, fastener: Nail, side_material: timber, grain_angle: 0 deg, rows: 2, per_row: 4, side_grade: C24,
         side_angle: 0 deg, main_thickness: 70 mm, side_thickness: 38 mm, a_1: 45 mm, forces: [{combination: ULS,
         duration: medium, F_v: 1 kN}]}
    expect:
      - {element: J1, rule: Fasteners of a truss joint, verdict: PASS, utilisation: 0.8571}
      - {element: J2, rule: Fasteners of a truss joint, verdict: FAIL, utilisation: 4.286}
      - {element: J1, rule: Least strength of a truss joint, verdict: PASS, utilisation: 0.2578}
      - {element: J2, rule: Least strength of a truss joint, verdict: FAIL, utilisation: 1.289}
      - {element: J3, rule: Fasteners of a truss joint, applies: false}
      - {element: J3, rule: Least strength of a truss joint, verdict: PASS, utilisation: 0.2578}
      - {element: J4, rule: Connectors of a truss joint, verdict: PASS, utilisation: 0.8571}
      - {element: J5, rule: Connectors of a truss joint, verdict: FAIL, utilisation: 1.714}
      - {element: J4, rule: Least strength of a truss joint, verdict: PASS, utilisation: 0.6444}
      - {element: J6, rule: Least strength of a truss joint, applies: false}
      - {element: J6, rule: Fasteners of a truss joint, applies: false}
