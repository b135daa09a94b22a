shared:
  basis: AU@2020-03-01
  defaults: {category: 2}
  actions: [{id: G, kind: permanent}, {id: Q, kind: imposed, category: A1}, {id: W, kind: wind}, {id: E, kind: seismic}]
  layups:
    - {id: CL3, layers: [45 mm, 35 mm, 45 mm], moduli: [8000 MPa, 200 MPa, 8000 MPa], <<: &maker {f_m_k: 14 MPa, f_c_0_k: 18 MPa,
       f_c_90_k: 8.9 MPa, f_v_k: 3.8 MPa, f_rolling: 1.2 MPa, f_joint_shear: 1.2 MPa, f_torsion: 1.2 MPa, G_rolling: 40 MPa,
       E_0_05: 6700 MPa, E_90_mean: 266.67 MPa, E_in_plane: 7333.33 MPa, G_in_plane: 533 MPa, rho_mean: 500 kg/m3, rho_k: 420 kg/m3,
       board_width: 140 mm}}
    - {id: CL5, layers: [45 mm, 45 mm, 45 mm, 45 mm, 45 mm], moduli: [8000 MPa, 200 MPa, 6000 MPa, 200 MPa, 8000 MPa], <<: *maker}
cases:
  - name: The floor of 3x3haus
    source: "3x3haus, corrected: 9.617 mm under G, 21.74 mm with creep, 8.264 Hz, 0.3097 mm under 1 kN, index 18.77"
    clt_floors:
      - {id: F, layup: CL5, span: 5.4 m, panel_width: 2 m, use_category: A1, self_weight: false, loads: {G: 4.6 kN/m2, Q: 1.5 kN/m2}, vibrating_mass: 225 kg/m2}
    expect:
      - {element: F, rule: Short-term deflection of a CLT floor, verdict: PASS, utilisation: 0.656}
      - {element: F, rule: Long-term deflection of a CLT floor, verdict: FAIL, utilisation: 1.208}
      - {element: F, rule: Frequency of a CLT floor, verdict: PASS, utilisation: 0.968}
      - {element: F, rule: Deflection of a CLT floor under 1 kN, verdict: PASS, utilisation: 0.206}
      - {element: F, rule: Vibration index of a CLT floor, verdict: PASS, utilisation: 0.692}
      - {element: F, rule: Long-term deflection, applies: false}

  - name: All its permanent load vibrates unless the mass is given
    source: "Model-recomputed: 5.725 Hz with 4.6 kPa as mass; 0.6194 mm on a strip of 1 m; limit L/240 = 22.5 mm"
    clt_floors:
      - {id: F, layup: CL5, span: 5.4 m, use_category: A1, self_weight: false, loads: {G: 4.6 kN/m2, Q: 1.5 kN/m2}, deflection_ratio_fin: 240}
    expect:
      - {element: F, rule: Frequency of a CLT floor, verdict: FAIL, utilisation: 1.397}
      - {element: F, rule: Vibration index of a CLT floor, verdict: FAIL, utilisation: 1.624}
      - {element: F, rule: Long-term deflection of a CLT floor, verdict: PASS, utilisation: 0.966}
