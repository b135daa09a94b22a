# Upper bounds of the certificate's classes, as its register applies them: E is rounded up and the bounds down.

A_net: {<<: &register {clause: 1048/2017 Annex 2, provenance: secondary, source: ara-etp}, means: heated net area in m2, formula: net_area / 1 m2}
E_rounded: {<<: *register, means: E-value as the certificate shows it, formula: ceil(E_value / 1 kWh/m2)}

bound_A: {<<: &bounds {<<: *register, by: limit_row, table: certificate.csv}, means: upper bound of class A}
bound_B: {<<: *bounds, means: upper bound of class B}
bound_C: {<<: *bounds, means: upper bound of class C}
bound_D: {<<: *bounds, means: upper bound of class D}
bound_E: {<<: *bounds, means: upper bound of class E}
bound_F: {<<: *bounds, means: upper bound of class F}

energy_class:
  <<: *register
  means: class of the energy certificate
  unit: text
  formula: >-
    if(E_rounded <= bound_A, "A", E_rounded <= bound_B, "B", E_rounded <= bound_C, "C",
    E_rounded <= bound_D, "D", E_rounded <= bound_E, "E", E_rounded <= bound_F, "F", "G")
