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
cases:
  - name: "Bare, enlarged and covered joints"
    source: "Model-recomputed: 15 min for nails and 20 for dowels; 9 mm / (1.5 x 0.8 mm/min) adds 7.5 min, up to 30 min in all; a closed 15 mm board gives 2.8 x 15 - 14 = 28 min, and half of 15 min after it"
    joints:
      - {id: J1, fastener: Nail, side_material: timber, grain_angle: 0 deg, rows: 2, per_row: 1, side_grade: C24,
         side_angle: 0 deg, main_thickness: 80 mm, side_thickness: 45 mm, fire_resistance: 15 min,
         forces: [{combination: ULS, duration: medium, F_v: 1 kN}]}
      - {id: J2, fastener: Dowel, side_material: timber, grain_angle: 0 deg, rows: 2, per_row: 1,
         side_grade: C24, side_angle: 0 deg, main_thickness: 80 mm, side_thickness: 45 mm,
         fire_resistance: 30 min, forces: [{combination: ULS, duration: medium, F_v: 1 kN}]}
      - {id: J3, fastener: Dowel, side_material: timber, grain_angle: 0 deg, rows: 2, per_row: 1,
         side_grade: C24, side_angle: 0 deg, main_thickness: 80 mm, side_thickness: 45 mm,
         fire_resistance: 30 min, fire_allowance: 9 mm, forces: [{combination: ULS, duration: medium, F_v: 1 kN}]}
      - {id: J4, fastener: Dowel, side_material: timber, grain_angle: 0 deg, rows: 2, per_row: 1,
         side_grade: C24, side_angle: 0 deg, main_thickness: 80 mm, side_thickness: 45 mm,
         fire_resistance: 30 min, fire_allowance: 20 mm, forces: [{combination: ULS, duration: medium,
         F_v: 1 kN}]}
      - {id: J5, fastener: Nail, side_material: timber, grain_angle: 0 deg, rows: 2, per_row: 1, side_grade: C24,
         side_angle: 0 deg, main_thickness: 80 mm, side_thickness: 45 mm, fire_resistance: 30 min, gypsum: A,
         gypsum_thickness: 15 mm, gypsum_joints: closed, forces: [{combination: ULS, duration: medium,
         F_v: 1 kN}]}
      - {id: J6, fastener: Bolt, side_material: timber, grain_angle: 0 deg, rows: 2, per_row: 1, side_grade: C24,
         side_angle: 0 deg, main_thickness: 80 mm, side_thickness: 45 mm, fire_resistance: 30 min,
         fire_allowance: 20 mm, forces: [{combination: ULS, duration: medium, F_v: 1 kN}]}
      - {id: J7, fastener: Nail, side_material: timber, grain_angle: 0 deg, rows: 2, per_row: 1, side_grade: C24,
         side_angle: 0 deg, main_thickness: 80 mm, side_thickness: 45 mm, forces: [{combination: ULS,
         duration: medium, F_v: 1 kN}]}
    expect:
      - {element: J1, rule: Joint in fire, verdict: PASS, utilisation: 1.000}
      - {element: J2, rule: Joint in fire, verdict: FAIL, utilisation: 1.500}
      - {element: J3, rule: Joint in fire, verdict: FAIL, utilisation: 1.091}
      - {element: J4, rule: Joint in fire, verdict: PASS, utilisation: 1.000}
      - {element: J5, rule: Joint in fire, verdict: PASS, utilisation: 0.8451}
      - {element: J6, rule: Joint in fire, verdict: FAIL, utilisation: 2.000}
      - {element: J1, rule: Joint in fire outside the simplified rules, applies: false}
      - {element: J7, rule: Joint in fire, applies: false}
      - {element: J7, rule: Joint in fire outside the simplified rules, applies: false}

  - name: "Steel plates, tension, long fires and connectors are not checked"
    source: "Follows from the range of the simplified rules"
    connectors:
      - {id: Tie, connector_type: tie}
    joints:
      - {id: J1, fastener: Bolt, side_material: steel, grain_angle: 0 deg, rows: 2, per_row: 1,
         main_thickness: 80 mm, side_thickness: 45 mm, fire_resistance: 15 min, forces: [{combination: ULS,
         duration: medium, F_v: 1 kN}]}
      - {id: J2, fastener: Screw, side_material: timber, grain_angle: 0 deg, rows: 2, per_row: 1,
         side_grade: C24, side_angle: 0 deg, main_thickness: 80 mm, side_thickness: 45 mm,
         fire_resistance: 15 min, forces: [{combination: ULS, duration: medium, F_ax: 1 kN}]}
      - {id: J3, fastener: Dowel, side_material: timber, grain_angle: 0 deg, rows: 2, per_row: 1,
         side_grade: C24, side_angle: 0 deg, main_thickness: 80 mm, side_thickness: 45 mm,
         fire_resistance: 90 min, forces: [{combination: ULS, duration: medium, F_v: 1 kN}]}
      - {id: J4, connector: Tie, fire_resistance: 15 min, forces: [{combination: ULS, duration: medium,
         F_ax: 1 kN}]}
    expect:
      - {element: J1, rule: Joint in fire outside the simplified rules, verdict: NOT_CHECKED}
      - {element: J1, rule: Joint in fire, applies: false}
      - {element: J2, rule: Joint in fire outside the simplified rules, verdict: NOT_CHECKED}
      - {element: J2, rule: Joint in fire, applies: false}
      - {element: J3, rule: Joint in fire outside the simplified rules, verdict: NOT_CHECKED}
      - {element: J3, rule: Joint in fire, applies: false}
      - {element: J4, rule: Joint in fire outside the simplified rules, verdict: NOT_CHECKED}
      - {element: J4, rule: Joint in fire, applies: false}
