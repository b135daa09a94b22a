grade: {input: text, means: stress grade}
wood: {input: text, means: softwood or hardwood}
strength_group: {input: text, means: "strength group of the species, SD1 to SD8 or S1 to S7, which sets its bearing strength"}

grade_kind:
  means: system of grades
  clause: Appendix H, Table 7.1
  unit: text
  provenance: secondary
  source: timber-as
  by: grade
  table:
    F4, F5, F7, F8, F11, F14, F17, F22, F27, F34: F
    MGP10, MGP12, MGP15: MGP
    GL8, GL10, GL12, GL13, GL17, GL18: glulam
    otherwise: declared

family:
  means: kind of timber
  clause: Appendix H, Table 7.1
  unit: text
  provenance: secondary
  source: timber-as
  formula: if(grade_kind == "glulam", "glulam", grade_kind == "MGP", "softwood", wood)

product:
  means: sawn timber, glulam or LVL
  clause: Table 2.1
  unit: text
  provenance: secondary
  source: timber-as
  formula: if(one_of(grade_kind, "F", "MGP") or one_of(family, "softwood", "hardwood"), "sawn", family == "glulam", "glulam", "lvl")

d_MGP:
  means: depth at which an MGP grade is read
  clause: Table H3.1
  unit: mm
  provenance: secondary
  source: timber-as
  formula: max(d_larger, 140 mm)

k_size_bending:
  means: size factor on the bending strength
  clause: Table H2.1
  provenance: secondary
  source: timber-as
  formula: if(product == "glulam" or grade_kind == "MGP", 1, min(1, (300 mm / h)^0.167))

k_size_tension:
  means: size factor on the tensile strength
  clause: Tables H2.1 and 7.1
  provenance: secondary
  source: timber-as
  formula: if(grade_kind == "MGP", 1, min(1, (150 mm / d_larger)^0.167))

f_c_90_k:
  means: characteristic bearing strength across the grain f'p
  clause: Tables H2.2 and H3.1
  unit: MPa
  provenance: secondary
  source: timber-as; Elandu
  formula: if(grade_kind == "MGP", 10 MPa, f_p)

f_p:
  means: bearing strength of a strength group across the grain
  clause: Table H2.2
  unit: MPa
  provenance: secondary
  source: Elandu
  by: strength_group
  table: {SD1: 26, SD2: 23, SD3: 19, "SD4, S1": 17, "SD5, S2": 13, "SD6, S3": 10, "SD7, S4": 8.6, "SD8, S5": 6.8, S6: 5.5, S7: 4.4}

f_l:
  means: bearing strength of a strength group along the grain
  clause: Table H2.2
  unit: MPa
  provenance: secondary
  source: Elandu
  by: strength_group
  table: {SD1: 76, SD2: 67, SD3: 59, "SD4, S1": 51, "SD5, S2": 40, "SD6, S3": 30, "SD7, S4": 23, "SD8, S5": 20, S6: 17, S7: 13}

# The standard lists densities by species. These are at the heavy end, for self-weight; set rho_mean for a known species.
rho_mean:
  means: density
  clause: Tables H2.3 and H2.4
  unit: kg/m3
  provenance: unconfirmed
  formula: if(grade_kind == "MGP" or wood == "softwood", if(seasoned, 550 kg/m3, 850 kg/m3), seasoned, 1100 kg/m3, 1250 kg/m3)
