shared:
  basis: EN
  actions:
    - {id: G, kind: permanent}
    - {id: Q, kind: imposed, category: A}
cases:
  - name: A sound footing and an overloaded one
    source: "Model-recomputed: p = 1.35 n / B on a cantilever of 675 mm; shear at d from the wall; 40 mm of cover on blinding"
    footings:
      - {id: F1, concrete: C25/30, self_weight: false, footing_width: 1500 mm, thickness: 300 mm,
         wall_thickness: 150 mm, line_loads: [{action: G, load: 200 kN/m}], f_yk: 500 MPa, exposure: XC2,
         cast_against: blinding, working_life: 50 years, bar_diameter: 12 mm, bar_spacing: 250 mm, cover: 40 mm,
         long_bar_diameter: 8 mm, long_bar_spacing: 300 mm}
      - {id: F2, concrete: C25/30, self_weight: false, footing_width: 1500 mm, thickness: 300 mm,
         wall_thickness: 150 mm, line_loads: [{action: G, load: 400 kN/m}], f_yk: 500 MPa, exposure: XC2,
         cast_against: blinding, working_life: 50 years, bar_diameter: 12 mm, bar_spacing: 400 mm, cover: 35 mm,
         long_bar_diameter: 8 mm, long_bar_spacing: 1000 mm}
    expect:
      - {element: F1, rule: Reinforcement of a footing, verdict: PASS, utilisation: 0.8371}
      - {element: F1, rule: Shear in a footing, verdict: PASS, utilisation: 0.6575}
      - {element: F1, rule: Least reinforcement of a footing, verdict: PASS, utilisation: 0.7591}
      - {element: F1, rule: Bars along a footing, verdict: PASS, utilisation: 0.5400}
      - {element: F1, rule: Concrete cover, verdict: PASS, utilisation: 1.000}
      - {element: F1, rule: Plain footing, applies: false}
      - {element: F2, rule: Reinforcement of a footing, verdict: FAIL, utilisation: 2.678}
      - {element: F2, rule: Shear in a footing, verdict: FAIL, utilisation: 1.283}
      - {element: F2, rule: Least reinforcement of a footing, verdict: FAIL, utilisation: 1.238}
      - {element: F2, rule: Bars along a footing, verdict: FAIL, utilisation: 1.125}
      - {element: F2, rule: Concrete cover, verdict: FAIL, utilisation: 1.143}
      - {element: F2, rule: Depth of a footing, verdict: WARNING}

  - name: The Finnish cover against soil
    source: "Rubel 2018, Table 25, model-recomputed: 20 + 30 mm, and 5 mm more for 100 years"
    basis: FI@2016-01-01
    footings:
      - {id: F1, concrete: C25/30, self_weight: false, footing_width: 1500 mm, thickness: 300 mm,
         wall_thickness: 150 mm, line_loads: [{action: G, load: 100 kN/m}], f_yk: 500 MPa, exposure: XC2,
         cast_against: soil, working_life: 50 years, bar_diameter: 12 mm, bar_spacing: 250 mm, cover: 50 mm,
         long_bar_diameter: 8 mm, long_bar_spacing: 300 mm}
      - {id: F2, concrete: C25/30, self_weight: false, footing_width: 1500 mm, thickness: 300 mm,
         wall_thickness: 150 mm, line_loads: [{action: G, load: 100 kN/m}], f_yk: 500 MPa, exposure: XC2,
         cast_against: soil, working_life: 100 years, bar_diameter: 12 mm, bar_spacing: 250 mm, cover: 50 mm,
         long_bar_diameter: 8 mm, long_bar_spacing: 300 mm}
    expect:
      - {element: F1, rule: Concrete cover, verdict: PASS, utilisation: 1.000}
      - {element: F2, rule: Concrete cover, verdict: FAIL, utilisation: 1.100}

  - name: "Plain footings, and bars that are not described"
    source: "Model-recomputed: the thickness needed is 222.0 mm at a width of 600 mm and 324.8 mm at 1000 mm"
    footings:
      - {id: F1, concrete: C25/30, self_weight: false, footing_width: 600 mm, thickness: 300 mm,
         wall_thickness: 150 mm, line_loads: [{action: G, load: 100 kN/m}]}
      - {id: F2, concrete: C25/30, self_weight: false, footing_width: 1000 mm, thickness: 300 mm,
         wall_thickness: 150 mm, line_loads: [{action: G, load: 100 kN/m}]}
      - {id: F3, concrete: C25/30, self_weight: false, footing_width: 1000 mm, thickness: 300 mm,
         wall_thickness: 150 mm, line_loads: [{action: G, load: 100 kN/m}], reinforced: true}
    expect:
      - {element: F1, rule: Plain footing, verdict: PASS, utilisation: 0.7399}
      - {element: F2, rule: Plain footing, verdict: FAIL, utilisation: 1.083}
      - {element: F1, rule: Reinforcement of a footing, applies: false}
      - {element: F1, rule: Concrete cover, applies: false}
      - {element: F3, rule: Reinforcement of a footing, verdict: NOT_CHECKED, message: bar_diameter}
      - {element: F3, rule: Plain footing, applies: false}
