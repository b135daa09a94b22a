shared:
  basis: EN
  defaults: {service_class: 2, height: 2.4 m, length: 2.4 m, buildup: frame}
  actions: [{id: G, kind: permanent}, {id: W, kind: wind}]
  fasteners:
    - {id: nail, fastener_type: threaded_nail, d: 2.8 mm, d_head: 7 mm, fastener_length: 62 mm, threaded_length: 40 mm,
       f_u: 600 MPa, f_ax_k: 5 MPa, f_head_k: 20 MPa, rho_a: 350 kg/m3}
  sheathings:
    - {id: OSB, board: osb3, thickness: 12 mm, board_rho_k: 550 kg/m3, board_f_m_k: 9 MPa, fastener: nail,
       edge_spacing: 100 mm, inner_spacing: 200 mm}
  wall_buildups:
    - {id: frame, outer_face: OSB, inner_face: OSB, sheet_width: 1.2 m, grade: C24, stud_width: 45 mm, stud_depth: 145 mm,
       stud_spacing: 600 mm, stud_fixing_resistance: 1.08 kN}
cases:
  - name: Pressure on the board, the stud and its joint
    source: >-
      Model-recomputed: 1.5 kPa x 0.6^2 / 8 = 67.5 Nm/m over 24 000 mm3 = 2.813 MPa of 0.7 x 9 / 1.2 = 5.25;
      a stud takes 0.9 kN/m, so V = 1.08 kN and M = 0.648 kNm, or 4.109 MPa of 16.73
    walls:
      - {id: one, pressure: {W: 1 kPa}, loads: {G: 0 kN}}
      - {id: two, pressure: {W: 2 kPa}, loads: {G: 0 kN}}
      - {id: none, shear: {W: 1 kN}, loads: {G: 0 kN}}
    expect:
      - {element: one, rule: Board across the studs, verdict: PASS, utilisation: 0.5357}
      - {element: two, rule: Board across the studs, verdict: FAIL, utilisation: 1.071}
      - {element: one, rule: Joint between stud and plate, verdict: PASS, utilisation: 1.000}
      - {element: two, rule: Joint between stud and plate, verdict: FAIL, utilisation: 2.000}
      - {element: one, rule: Moment across the wall, value: 2.592 kNm}
      - {element: one/stud, rule: Bending about y, verdict: PASS, utilisation: 0.246}
      - {element: one, rule: Board is not sucked off the studs, applies: false}
      - {element: one, rule: Openings in a loaded wall, applies: false}
      - {element: one, rule: Studs carry the vertical load, applies: false}
      - {element: none, rule: Board across the studs, applies: false}
  - name: Suction pulls on the nails
    source: "Model-recomputed: 1.5 kPa x 1.25 x 0.2 x 0.6 = 225 N of sqrt(0.9 x 0.7) x 5 x 2.8 x 40 / 1.3 = 341.9 N"
    walls:
      - {id: one, pressure: {W: -1 kPa}}
      - {id: two, pressure: {W: -2 kPa}}
    expect:
      - {element: one, rule: Board is not sucked off the studs, verdict: PASS, utilisation: 0.658}
      - {element: two, rule: Board is not sucked off the studs, verdict: FAIL, utilisation: 1.316}
  - name: Links without data are not checked
    source: The wall has a door, and no vertical load is given
    walls: [{id: door, pressure: {W: 1 kPa}, segments: [{length: 1.4 m}]}]
    expect:
      - {element: door, rule: Openings in a loaded wall, verdict: NOT_CHECKED}
      - {element: door, rule: Studs carry the vertical load, verdict: NOT_CHECKED}
      - {element: door/stud, rule: Stud has its vertical load, verdict: NOT_CHECKED}
      - {element: door/stud, rule: Bending about y, verdict: NOT_CHECKED, utilisation: 0.246}
  - name: The members beside an opening are checked as members
    source: The wall names them
    members: [{id: post, grade: C24, b: 90 mm, h: 145 mm}]
    walls: [{id: door, pressure: {W: 1 kPa}, segments: [{length: 1.4 m}], trimmers: [post]}]
    expect:
      - {element: door, rule: Openings in a loaded wall, applies: false}

  - name: The lintel of an inner wall loads the studs beside the door
    source: The load is spread over the segments, unless the project says what an end stud takes
    walls:
      - &door {id: door, shear: {W: 1 kN}, loads: {G: 20 kN}, segments: [{length: 1.4 m}]}
      - {<<: *door, id: told, end_stud_takes: 800 mm}
      - {<<: *door, id: light, loads: {G: 0 kN}}
      - {id: solid, shear: {W: 1 kN}, loads: {G: 20 kN}}
    expect:
      - {element: door, rule: Openings in a bearing wall, verdict: NOT_CHECKED}
      - {element: told, rule: Openings in a bearing wall, applies: false}
      - {element: light, rule: Openings in a bearing wall, applies: false}
      - {element: solid, rule: Openings in a bearing wall, applies: false}
