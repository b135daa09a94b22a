# The simplified rules for joints with side pieces of timber. They presume that the joint passes at normal temperature.
fire_allowance: {input: mm, means: by how much the side pieces and all end and edge distances exceed what normal design needs, default: 0 mm}
joint_covered: {input: flag, means: whether a gypsum board covers the joint}

t_d_fi:
  means: time for which an unprotected joint lasts
  clause: 6.2.1.1, Table 6.1
  unit: min
  provenance: unconfirmed
  formula: if(fastener_type == "dowel", 20 min, 15 min)

joint_tabulated:
  means: whether the simplified rules cover the joint
  clause: 6.2.1.1, Table 6.1
  provenance: unconfirmed
  formula: side_group == "timber" and fire_resistance <= 60 min and if(is_nail, d >= 2.8 mm, fastener_type == "screw", d >= 3.5 mm, passes_through and side_thickness >= 45 mm)

t_joint_bare:
  means: that time with the allowance, which does not help bolts with their bare heads
  clause: 6.2.1.1 (6.1)
  unit: min
  provenance: unconfirmed
  formula: if(fastener_type == "bolt", t_d_fi, min(30 min, t_d_fi + fire_allowance / (1.5 * max(beta_n, beta_n(family = side_family, rho_k = side_rho_k)))))

t_joint_fi:
  means: time for which the joint lasts
  clause: 6.2.1.2 (6.2)
  unit: min
  provenance: unconfirmed
  formula: if(joint_covered, max(t_joint_bare, t_ch + 0.5 * t_d_fi), t_joint_bare)
