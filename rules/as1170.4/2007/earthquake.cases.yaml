shared:
  basis: AU@2020-03-01
  importance_level: 2
  site: {hazard_factor: 0.1, subsoil_class: Ce}
  building: {length: 10 m, width: 10 m, height: 3 m, roof_pitch: 0 deg, sharing_along_x: rigid, sharing_along_y: rigid}
  storeys: [{id: S, top: 3 m, seismic_weight: 1000 kN}]
  walls:
    - {id: X1, along: x, offset: 0 m, length: 4 m, stiffness: 10 kN/mm}
    - {id: X2, along: x, offset: 10 m, length: 4 m, stiffness: 10 kN/mm}
    - {id: Y1, along: y, offset: 0 m, length: 4 m, stiffness: 10 kN/mm}
    - {id: Y2, along: y, offset: 10 m, length: 4 m, stiffness: 10 kN/mm}
cases:
  - name: One storey on four walls
    source: "Model-recomputed: V = 0.1 x 3.68 x 0.38 x 1000 = 139.84 kN; torsion gives a wall 0.55 V; drift 20.00 mm against 45; theta = 0.0238"
    expect:
      - {element: building, rule: Earthquake base shear, value: 139.8 kN}
      - {element: building, rule: Earthquake design category, value: 2}
      - {element: S, rule: Earthquake force at the level, value: 139.8 kN}
      - {element: S, rule: Storey drift in an earthquake, verdict: PASS, utilisation: 0.444}
      - {element: S, rule: P-delta effects, verdict: PASS, utilisation: 0.119}
      - {element: building, rule: Sub-soil class is known, verdict: WARNING}
      - {element: building, rule: Ductility is shown, applies: false}
      - {element: S, rule: Storey has walls for the earthquake, applies: false}
      - {element: building, rule: Earthquake of the site is given, applies: false}

  - name: Soft walls sway too far
    source: "Model-recomputed: five times the drift and theta of the first case"
    walls:
      - {id: X1, along: x, offset: 0 m, length: 4 m, stiffness: 2 kN/mm}
      - {id: X2, along: x, offset: 10 m, length: 4 m, stiffness: 2 kN/mm}
      - {id: Y1, along: y, offset: 0 m, length: 4 m, stiffness: 2 kN/mm}
      - {id: Y2, along: y, offset: 10 m, length: 4 m, stiffness: 2 kN/mm}
    expect:
      - {element: S, rule: Storey drift in an earthquake, verdict: FAIL, utilisation: 2.222}
      - {element: S, rule: P-delta effects, verdict: NOT_CHECKED}

  - name: The design assumes too small a force
    source: "Model-recomputed: 139.84 kN against 120 kN"
    storeys: [{id: S, top: 3 m, seismic_weight: 1000 kN, designer_quake_force: 120 kN}]
    expect:
      - {element: S, rule: The design allows for the earthquake, verdict: FAIL, utilisation: 1.165}

  - name: The design assumes just enough
    source: "Model-recomputed: 139.84 kN against the same"
    storeys: [{id: S, top: 3 m, seismic_weight: 1000 kN, designer_quake_force: 139.84 kN}]
    expect:
      - {element: S, rule: The design allows for the earthquake, verdict: PASS, utilisation: 1.000}

  - name: Softer walls may be unstable
    source: "Model-recomputed: ten times the theta of the first case"
    walls:
      - {id: X1, along: x, offset: 0 m, length: 4 m, stiffness: 1 kN/mm}
      - {id: X2, along: x, offset: 10 m, length: 4 m, stiffness: 1 kN/mm}
      - {id: Y1, along: y, offset: 0 m, length: 4 m, stiffness: 1 kN/mm}
      - {id: Y2, along: y, offset: 10 m, length: 4 m, stiffness: 1 kN/mm}
    expect:
      - {element: S, rule: P-delta effects, verdict: FAIL, utilisation: 1.192}

  - name: A low hazard is raised to the least, and storage counts with 0.6
    source: "Model-recomputed: kp Z = 0.10 at 1/1000; 0.1 x 2.94 x 0.22 x (800 + 0.6 x 500) = 71.15 kN"
    importance_level: 3
    site: {hazard_factor: 0.03, subsoil_class: Be, subsoil_investigated: true}
    building: {length: 10 m, width: 10 m, height: 3 m, roof_pitch: 0 deg, sharing_along_x: rigid, sharing_along_y: rigid, lateral_system: timber_shear_walls}
    actions: [{id: G, kind: permanent}, {id: Q, kind: imposed, category: E}]
    storeys: [{id: S, top: 3 m, loads: {G: 800 kN, Q: 500 kN}}]
    expect:
      - {element: building, rule: Earthquake base shear, value: 71.15 kN}
      - {element: building, rule: Ductility is shown, verdict: NOT_CHECKED}
      - {element: building, rule: Sub-soil class is known, applies: false}

  - name: A taller building leans its forces towards the top
    source: "Model-recomputed: T1 = 0.6777 s, Ch = 1.25 / T1, V = 140.18 kN, k = 1.0889"
    building: {length: 10 m, width: 10 m, height: 24 m}
    walls: []
    storeys: [{id: L, top: 12 m, seismic_weight: 1000 kN}, {id: U, top: 24 m, seismic_weight: 1000 kN}]
    expect:
      - {element: U, rule: Storey has walls for the earthquake, verdict: NOT_CHECKED}
      - {element: U, rule: Earthquake force at the level, value: 95.35 kN}

  - name: Category III is beyond the static method
    source: "Table 2.1 as Constratum transcribes it: kp Z over 0.12 on class Ce, and 25 m or more"
    site: {hazard_factor: 0.9, subsoil_class: Ce}
    building: {length: 10 m, width: 10 m, height: 25 m}
    walls: []
    expect:
      - {element: building, rule: Earthquake design category, value: 3}
      - {element: building, rule: Earthquake forces can be found, verdict: NOT_CHECKED, message: dynamic analysis}
      - {element: building, rule: Hazard factor is plausible, verdict: WARNING}

  - name: Without a hazard factor no earthquake is applied
    source: "The rule as it is worded; no number is involved"
    site: {}
    evidence: {parts_restrained: false}
    expect:
      - {element: building, rule: Earthquake of the site is given, verdict: NOT_CHECKED}
      - {element: building/evidence, rule: Parts and components are restrained, verdict: FAIL}
