# Level, drained fill without cohesion, against a smooth wall. A propped wall hardly moves, so the fill stays at rest.
earth_pressure: {input: text, means: state of the fill, default: at_rest}
depth: {input: m, means: depth below the top of the fill}

K_0:
  means: coefficient at rest
  clause: 9.5.2 (9.1)
  provenance: secondary
  source: Rubel 2018
  formula: 1 - sin(phi_d)

K_a:
  means: active coefficient
  clause: 9.5.3
  provenance: secondary
  source: Rubel 2018
  formula: tan(45 deg - phi_d / 2)^2

K_p:
  means: passive coefficient
  clause: 9.5.3
  provenance: secondary
  source: Rubel 2018
  formula: tan(45 deg + phi_d / 2)^2

K_earth:
  means: coefficient of the fill against the wall
  clause: 9.5
  provenance: secondary
  source: Rubel 2018
  formula: if(earth_pressure == "active", K_a, K_0)

p_earth:
  means: pressure of the fill
  clause: 9.5
  unit: kN/m2
  provenance: secondary
  source: Rubel 2018
  formula: K_earth * soil_weight * depth

p_passive:
  means: passive pressure, on which no check relies
  clause: 9.5.3
  unit: kN/m2
  provenance: secondary
  source: Rubel 2018
  formula: K_p * soil_weight * depth
