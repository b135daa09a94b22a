shared:
  basis: AU@2020-03-01
  defaults: {category: 2}
  connectors:
    - {id: bracket, connector_type: bracket, anchored: false, R_shear_timber: 70 kN}
    - {id: hold, connector_type: hold_down, R_tension_timber: 40 kN, R_tension_steel: 31.4 kN, R_anchor_steel: 60 kN,
       R_anchor_pull_out: 30 kN, gamma_pull_out: 1.5}
cases:
  - name: A bracket at its limit
    source: "3x3haus: 0.8 x 1.14 x 70 = 63.84 kN"
    joints:
      - {id: J, grade: MGP12, connector: bracket,
         forces: [{combination: U, duration: 5 seconds, F_v: 63.84 kN}]}
    expect:
      - {element: J, rule: Capacity of a connector, verdict: PASS, utilisation: 1.000}
      - {element: J, rule: Capacity of a connector's anchor, applies: false}

  - name: Steel gains nothing from wind
    source: "3x3haus: 0.8 x 31.4 = 25.12 kN; model-recomputed: the anchor takes 30 / 1.5 = 20 kN"
    joints:
      - {id: J, grade: MGP12, connector: hold,
         forces: [{combination: U, duration: 5 seconds, F_ax: 26 kN}]}
    expect:
      - {element: J, rule: Capacity of a connector, verdict: FAIL, utilisation: 1.035}
      - {element: J, rule: Capacity of a connector's anchor, verdict: FAIL, utilisation: 1.300}
