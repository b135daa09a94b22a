# The rows of f_m_k are the grades that a project may name. The names are those of a declared grade's keys.
f_m_k:
  means: characteristic bending strength f'b
  clause: Tables H2.1, H3.1 and 7.1
  unit: MPa
  provenance: secondary
  source: timber-as
  by: grade
  table:
    F34: 84
    F27: 67
    F22: 55
    F17: 42
    F14: 36
    F11: 31
    F8: 22
    F7: 18
    F5: 14
    F4: 12
    MGP15: f_b_MGP
    MGP12: f_b_MGP
    MGP10: f_b_MGP
    GL18: 45
    GL17: 40
    GL13: 33
    GL12: 25
    GL10: 22
    GL8: 19

f_t_0_k:
  means: characteristic tensile strength f't
  clause: Tables H2.1, H3.1 and 7.1
  unit: MPa
  provenance: secondary
  source: timber-as
  by: grade
  table:
    F34: if(wood == "hardwood", 51 MPa, 42 MPa)
    F27: if(wood == "hardwood", 42 MPa, 34 MPa)
    F22: if(wood == "hardwood", 34 MPa, 29 MPa)
    F17: if(wood == "hardwood", 25 MPa, 22 MPa)
    F14: if(wood == "hardwood", 22 MPa, 19 MPa)
    F11: if(wood == "hardwood", 18 MPa, 15 MPa)
    F8: if(wood == "hardwood", 13 MPa, 12 MPa)
    F7: if(wood == "hardwood", 11 MPa, 8.9 MPa)
    F5: if(wood == "hardwood", 9 MPa, 7.3 MPa)
    F4: if(wood == "hardwood", 7 MPa, 5.8 MPa)
    MGP15: f_t_MGP
    MGP12: f_t_MGP
    MGP10: f_t_MGP
    GL18: 25
    GL17: 20
    GL13: 16
    GL12: 11
    GL10: 8
    GL8: 6

f_v_k:
  means: characteristic shear strength f's
  clause: Tables H2.1, H3.1 and 7.1
  unit: MPa
  provenance: secondary
  source: timber-as
  by: grade
  table:
    F34: 6.1
    F27: 5.1
    F22: 4.2
    F17: 3.6
    F14: 3.3
    F11: 2.8
    F8: 2.2
    F7: 1.9
    F5: 1.6
    F4: 1.3
    MGP15: f_s_MGP
    MGP12: f_s_MGP
    MGP10: f_s_MGP
    GL18: 5
    GL17: 4.2
    GL13: 4.2
    GL12: 4.2
    GL10: 3.7
    GL8: 3.7

f_c_0_k:
  means: characteristic compressive strength f'c
  clause: Tables H2.1, H3.1 and 7.1
  unit: MPa
  provenance: secondary
  source: timber-as
  by: grade
  table:
    F34: 63
    F27: 51
    F22: 42
    F17: 34
    F14: 27
    F11: 22
    F8: 18
    F7: 13
    F5: 11
    F4: 8.6
    MGP15: f_c_MGP
    MGP12: f_c_MGP
    MGP10: f_c_MGP
    GL18: 45
    GL17: 33
    GL13: 26
    GL12: 22
    GL10: 18
    GL8: 14

E_0_mean:
  means: mean modulus of elasticity E
  clause: Tables H2.1, H3.1 and 7.1
  unit: MPa
  provenance: secondary
  source: timber-as
  by: grade
  table:
    F34: 21500
    F27: 18500
    F22: 16000
    F17: 14000
    F14: 12000
    F11: 10500
    F8: 9100
    F7: 7900
    F5: 6900
    F4: 6100
    MGP15: 15200
    MGP12: 12700
    MGP10: 10000
    GL18: 18500
    GL17: 16700
    GL13: 13300
    GL12: 11500
    GL10: 10000
    GL8: 8000

G_mean:
  means: mean shear modulus G
  clause: Tables H2.1, H3.1 and 7.1
  unit: MPa
  provenance: secondary
  source: timber-as
  by: grade
  table:
    F34: 1430
    F27: 1230
    F22: 1070
    F17: 930
    F14: 800
    F11: 700
    F8: 610
    F7: 530
    F5: 460
    F4: 410
    MGP15: 1010
    MGP12: 850
    MGP10: 670
    GL18: 1230
    GL17: 1110
    GL13: 900
    GL12: 770
    GL10: 670
    GL8: 530

f_b_MGP:
  means: bending strength of an MGP grade at its depth
  clause: Table H3.1
  unit: MPa
  provenance: secondary
  source: timber-as
  by: [grade, d_MGP]
  table: mgp.csv
  interpolate: [d_MGP]

f_t_MGP:
  means: tensile strength of an MGP grade at its depth
  clause: Table H3.1
  unit: MPa
  provenance: secondary
  source: timber-as
  by: [grade, d_MGP]
  table: mgp.csv
  interpolate: [d_MGP]

f_s_MGP:
  means: shear strength of an MGP grade at its depth
  clause: Table H3.1
  unit: MPa
  provenance: secondary
  source: timber-as
  by: [grade, d_MGP]
  table: mgp.csv
  interpolate: [d_MGP]

f_c_MGP:
  means: compressive strength of an MGP grade at its depth
  clause: Table H3.1
  unit: MPa
  provenance: secondary
  source: timber-as
  by: [grade, d_MGP]
  table: mgp.csv
  interpolate: [d_MGP]
