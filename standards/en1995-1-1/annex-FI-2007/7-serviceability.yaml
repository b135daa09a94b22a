limits_are: {value: binding, provenance: secondary, source: Rubel 2018}
limits_from: {value: the Finnish annex, provenance: secondary, source: Rubel 2018}
ratio_inst: {by: limits_for, table: {floor: 400, otherwise: 0}, provenance: secondary, source: Rubel 2018}
ratio_net_fin: {by: limits_for, table: {purlin: 200, otherwise: 300}, provenance: secondary, source: Rubel 2018}

# Only for precambered or curved members.
ratio_fin:
  provenance: secondary
  source: Rubel 2018
  formula: if(precamber == 0 and not one_of(shape, "curved", "pitched_cambered"), 0, limits_for == "purlin", 150, 200)

f_1_least: {value: 9 Hz, provenance: secondary, source: Oulu building control}
vibration_a: {value: 0.5 mm/kN, provenance: secondary, source: Oulu building control}
vibration_b: {not_found: The Finnish method has no velocity check}

floor_mass:
  means: mass of the floor, with a share of the imposed load
  provenance: secondary
  source: LVL Handbook Europe
  formula: joist_permanent_load / spacing / 9.81 m/s2 + 30 kg/m2

k_delta:
  means: factor for the stiffness across the joists
  clause: 7.3.3
  provenance: secondary
  source: LVL Handbook Europe
  formula: min((floor_EI_across / floor_EI_along)^0.25, floor_width / floor_span)

floor_flexibility:
  provenance: secondary
  source: LVL Handbook Europe
  formula: min(floor_span^2 / (42 * k_delta * floor_EI_along), floor_span^3 / (48 * spacing * floor_EI_along))

top_sway: {input: mm, means: sway of the top of the frame}
ratio_sway: {means: height over the limit on sway, clause: "7.2", value: 300, provenance: secondary, source: Rubel 2018}
