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
  - name: Brittle ties take force by their height
    source: "Model-recomputed: 1.5 x 6 x (3 x 3 + 1.5 x 6) = 162 kNm less 0.9 x 40 x 2 = 72; 90 / (6 + 2 x 9 / 6) = 10 kN"
    rows: [{id: R, offset: 0 m, depth: 6 m, tie_resistance: 8 kN}]
    expect:
      - {element: M1, rule: Ties between stacks, verdict: FAIL, utilisation: 1.250}
      - {element: M2, rule: Walls of a module are alike, verdict: WARNING}
      - {element: M3, rule: Module has two bracing walls, verdict: FAIL}
      - {element: M1, rule: Module has two bracing walls, applies: false}
      - {element: R, rule: Modules take the whole face, applies: false}
      - {element: R, rule: Links between coupled rows, applies: false}
  - name: Ductile ties share it evenly
    source: "Model-recomputed: 90 / (6 + 2 x 3) = 7.5 kN"
    rows: [{id: R, offset: 0 m, depth: 6 m, tie_resistance: 7.5 kN, ductile_ties: true}]
    expect:
      - {element: M1, rule: Ties between stacks, verdict: PASS, utilisation: 1.000}
  - name: Ties that are needed and not given
    source: "Model-recomputed as above"
    expect:
      - {element: M1, rule: Ties between stacks, verdict: NOT_CHECKED}
  - name: Coupling needs links
    source: "Model-recomputed: 1.5 x 1 kPa x 3 m = 4.5 kN/m at the first floor"
    rows: [{id: R, offset: 0 m, depth: 6 m, coupled: true, link_resistance: 9 kN/m}]
    expect:
      - {element: R, rule: Links between coupled rows, verdict: NOT_CHECKED, utilisation: 0.500}
  - name: Links with their proof
    source: "Model-recomputed as above"
    rows: [{id: R, offset: 0 m, depth: 6 m, coupled: true, link_resistance: 9 kN/m, link_evidence: report 12}]
    expect:
      - {element: R, rule: Links between coupled rows, verdict: PASS, utilisation: 0.500}
  - name: A gap in the row, and a wide module
    source: "12.3 m of 15 m is covered"
    building: {length: 15 m, width: 6 m, height: 6 m, roof_shape: flat, sharing_along_x: tributary, sharing_along_y: modules}
    modules: [{id: M1, start: 0 m, mass: 2000 kg}, {id: M2, start: 4 m, mass: 2000 kg}, {id: M3, start: 8 m, width: 4.3 m, mass: 2000 kg}]
    expect:
      - {element: R, rule: Modules take the whole face, verdict: NOT_CHECKED}
      - {element: M3, rule: Module goes by road, verdict: WARNING}
