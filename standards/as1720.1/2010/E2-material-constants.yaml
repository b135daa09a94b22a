# Tables 3.1 and 3.3 are for r = 0.25. The formulas serve for other grades, and where a member gives its own r.
constants_tabulated:
  means: whether the material constants are read from the tables
  clause: Tables 3.1 and 3.3
  provenance: secondary
  source: Constratum
  formula: not given(temporary_share) and (grade_kind == "F" or grade_kind == "MGP" and seasoned)

rho_b:
  means: material constant for beams
  clause: 3.2.4
  provenance: secondary
  source: timber-as; Constratum
  formula: if(constants_tabulated, rho_b_table, rho_b_formula)

rho_c:
  means: material constant for columns
  clause: 3.3.3
  provenance: secondary
  source: timber-as; Constratum
  formula: if(constants_tabulated, rho_c_table, rho_c_formula)

rho_b_table:
  means: tabulated material constant for beams
  clause: Table 3.1
  provenance: secondary
  source: Constratum; Elandu
  by: [grade, seasoned]
  table: material-constants.csv

rho_c_table:
  means: tabulated material constant for columns
  clause: Table 3.3
  provenance: secondary
  source: Constratum; Elandu
  by: [grade, seasoned]
  table: material-constants.csv

r:
  means: temporary over total design action effect
  clause: E2
  provenance: secondary
  source: timber-as
  formula: min(1, max(0.25, temporary_share))

rho_b_formula:
  means: material constant for beams
  clause: E2
  provenance: secondary
  source: timber-as
  formula: if(seasoned, 14.71 * (E_0_mean / f_m_k)^-0.480 * r^-0.061, 11.63 * (E_0_mean / f_m_k)^-0.435 * r^-0.110)

rho_c_formula:
  means: material constant for columns
  clause: E2
  provenance: secondary
  source: timber-as
  formula: if(seasoned, 11.39 * (E_0_mean / f_c_0_k)^-0.408 * r^-0.074, 9.29 * (E_0_mean / f_c_0_k)^-0.367 * r^-0.146)
