# Three stacks of 4 m by 6 m under a flat roof. Every zone has 1 kPa of pressure or suction, and weight counts as 10 m/s2.
shared:
  basis: EN
  site: {v_b0: 25 m/s, terrain: II}
  set: {q_p: 1 kPa, c_s_c_d: 1, k_correlation: 1, c_pe_D: 1, c_pe_E: 0, c_pe_wall: -1, c_pe_roof: -1, weight_per_mass: 10 m/s2}
  sheathings: [{id: OSB, board: osb3, thickness: 12 mm, declared_F_f_Rd: 0.5 kN, edge_spacing: 100 mm}]
  wall_buildups:
    - {id: frame, outer_face: OSB, sheet_width: 1.5 m, grade: C24, stud_width: 45 mm, stud_depth: 145 mm, stud_spacing: 600 mm}
  defaults: {buildup: frame, outer: false, row: R, width: 4 m, length: 6 m}
  building: {length: 12 m, width: 6 m, height: 6 m, roof_shape: flat, sharing_along_x: tributary, sharing_along_y: modules}
  storeys: [{id: L1, top: 3 m}, {id: L2, top: 6 m}]
  rows: [{id: R, offset: 0 m, depth: 6 m}]
  modules: [{id: M1, start: 0 m, mass: 2000 kg}, {id: M2, start: 4 m, mass: 9000 kg}, {id: M3, start: 8 m, mass: 2000 kg}]
  walls:
    - {id: front, along: x, offset: 0 m}
    - {id: back, along: x, offset: 6 m}
    - {id: A, along: y, offset: 0 m, module: M1}
    - {id: B, along: y, offset: 4 m, module: M1}
    - {id: C, along: y, offset: 4 m, module: M2}
    - {id: D, along: y, offset: 8 m, module: M2, length: 3 m}
    - {id: E, along: y, offset: 8 m, module: M3}
cases:
  - name: What a bare description leaves out
    source: "The project says nothing of these"
    expect:
      - {element: building, rule: Snow is allowed for, verdict: WARNING}
      - {element: building, rule: Timber is kept off concrete and soil, verdict: WARNING}
      - {element: building, rule: Sound in a building of modules, verdict: NOT_CHECKED}
      - {element: building, rule: Moisture in a building of modules, verdict: NOT_CHECKED}
      - {element: R, rule: Row that stands alone takes internal pressure, verdict: WARNING}
      - {element: building, rule: Tall building has a lift, applies: false}
      - {element: building, rule: Sound and vibration are assessed elsewhere, applies: false}
  - name: A taller block, pressed only at its foot
    source: "The pressure stops at 3 m of 12 m"
    building: {length: 12 m, width: 6 m, height: 12 m, roof_shape: flat, sharing_along_x: tributary, sharing_along_y: modules,
               damp_proof_course: true}
    storeys: [{id: L1, top: 3 m}, {id: L2, top: 6 m}, {id: L3, top: 9 m}, {id: L4, top: 12 m}]
    rows: [{id: R, offset: 0 m, depth: 6 m, coupled: true}]
    actions: [{id: S, kind: snow}, {id: A, kind: accidental}]
    face_loads: [{id: slide, action: A, along: y, pressure: 10 kPa, up_to: 3 m}]
    expect:
      - {element: building, rule: Pressure reaches the top of the building, verdict: WARNING}
      - {element: building, rule: Tall building has a lift, verdict: WARNING}
      - {element: building, rule: Snow is allowed for, applies: false}
      - {element: building, rule: Timber is kept off concrete and soil, applies: false}
      - {element: R, rule: Row that stands alone takes internal pressure, applies: false}
  - name: A building without modules
    source: The project describes its bracing only
    building: {length: 12 m, width: 6 m, height: 6 m, sharing_along_x: tributary, sharing_along_y: tributary}
    rows: []
    modules: []
    defaults: {buildup: frame, length: 6 m}
    walls: [{id: front, along: x, offset: 0 m}]
    expect:
      - {element: building, rule: Sound and vibration are assessed elsewhere, verdict: WARNING}
      - {element: building, rule: Sound in a building of modules, applies: false}
