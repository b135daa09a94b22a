cases:
  - name: The German accidental case is pointed out
    source: "Model-recomputed: 2.3 x 0.8 x 0.85"
    basis: DE
    site: {s_k: 0.85 kN/m2}
    building: {roof_shape: flat}
    expect:
      - {element: building, rule: Exceptional snow in the northern lowlands, verdict: WARNING, message: "1.56"}
