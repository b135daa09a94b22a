concrete: {input: text, means: strength class of the concrete}
f_yk: {input: MPa, means: yield strength of the reinforcement}
exposure: {input: text, means: exposure class}
cast_against: {input: text, means: what the underside is cast against}
working_life: {input: years, means: design working life}
bar_diameter: {input: mm, means: diameter of the main bars}

# Its rows are the classes that a project may name.
f_ck:
  means: characteristic cylinder strength
  clause: Table 3.1
  unit: MPa
  provenance: secondary
  source: Rubel 2018
  by: concrete
  table: {C12/15: 12 MPa, C16/20: 16 MPa, C20/25: 20 MPa, C25/30: 25 MPa, C30/37: 30 MPa, C35/45: 35 MPa, C40/50: 40 MPa, C45/55: 45 MPa, C50/60: 50 MPa}

f_ctm:
  means: mean tensile strength
  clause: Table 3.1
  unit: MPa
  provenance: unconfirmed
  by: concrete
  table: {C12/15: 1.6 MPa, C16/20: 1.9 MPa, C20/25: 2.2 MPa, C25/30: 2.6 MPa, C30/37: 2.9 MPa, C35/45: 3.2 MPa, C40/50: 3.5 MPa, C45/55: 3.8 MPa, C50/60: 4.1 MPa}

f_ctk:
  means: fifth-percentile tensile strength
  clause: Table 3.1
  unit: MPa
  provenance: unconfirmed
  by: concrete
  table: {C12/15: 1.1 MPa, C16/20: 1.3 MPa, C20/25: 1.5 MPa, C25/30: 1.8 MPa, C30/37: 2.0 MPa, C35/45: 2.2 MPa, C40/50: 2.5 MPa, C45/55: 2.7 MPa, C50/60: 2.9 MPa}

E_cm:
  means: mean modulus
  clause: Table 3.1
  unit: GPa
  provenance: unconfirmed
  by: concrete
  table: {C12/15: 27 GPa, C16/20: 29 GPa, C20/25: 30 GPa, C25/30: 31 GPa, C30/37: 33 GPa, C35/45: 34 GPa, C40/50: 35 GPa, C45/55: 36 GPa, C50/60: 37 GPa}

concrete_weight:
  means: weight of concrete
  clause: EN 1991-1-1 Table A.1
  unit: kN/m3
  provenance: secondary
  source: Rubel 2018
  value: 25 kN/m3

# The lower factors for accidents are not taken, which is on the safe side.
gamma_c:
  means: partial factor for concrete
  clause: Table 2.1N
  provenance: secondary
  source: Rubel 2018
  value: 1.5
  national: true

gamma_s:
  means: partial factor for reinforcement
  clause: Table 2.1N
  provenance: secondary
  source: Rubel 2018
  value: 1.15
  national: true

alpha_cc:
  means: factor for long-term effects in compression
  clause: 3.1.6(1)
  provenance: unconfirmed
  value: 1.0
  national: true

alpha_ct:
  means: factor for long-term effects in tension
  clause: 3.1.6(2)
  provenance: unconfirmed
  value: 1.0
  national: true

alpha_cc_pl:
  means: the same for plain concrete in compression
  clause: 12.3.1
  provenance: secondary
  source: Rubel 2018
  value: 0.8
  national: true

alpha_ct_pl:
  means: the same for plain concrete in tension
  clause: 12.3.1
  provenance: unconfirmed
  value: 0.8
  national: true

f_cd:
  means: design compressive strength
  clause: 3.1.6 (3.15)
  unit: MPa
  provenance: secondary
  source: Rubel 2018
  formula: alpha_cc * f_ck / gamma_c

f_ctd:
  means: design tensile strength
  clause: 3.1.6 (3.16)
  unit: MPa
  provenance: secondary
  source: Rubel 2018
  formula: alpha_ct * f_ctk / gamma_c

f_cd_pl:
  means: design compressive strength of plain concrete
  clause: 12.3.1
  unit: MPa
  provenance: secondary
  source: Rubel 2018
  formula: alpha_cc_pl * f_ck / gamma_c

f_ctd_pl:
  means: design tensile strength of plain concrete
  clause: 12.3.1 (12.1)
  unit: MPa
  provenance: unconfirmed
  formula: alpha_ct_pl * f_ctk / gamma_c

f_yd:
  means: design yield strength
  clause: 3.2.7
  unit: MPa
  provenance: secondary
  source: Rubel 2018
  formula: f_yk / gamma_s

# Its rows are the classes that a project may name. Structural class S4, without the reductions of Table 4.3N.
c_min_dur:
  means: least cover for durability over 50 years
  clause: Table 4.4N
  unit: mm
  provenance: unconfirmed
  national: true
  by: exposure
  table: {X0: 10 mm, XC1: 15 mm, "XC2, XC3": 25 mm, XC4: 30 mm, "XD1, XS1": 35 mm, "XD2, XS2": 40 mm, "XD3, XS3": 45 mm}

c_long_life:
  means: more cover for a working life of 100 years
  clause: Table 4.3N
  unit: mm
  provenance: unconfirmed
  value: 10 mm
  national: true

delta_c_dev:
  means: allowance for deviation
  clause: 4.4.1.3
  unit: mm
  provenance: unconfirmed
  value: 10 mm
  national: true

c_on_ground:
  means: least cover against an uneven surface
  clause: 4.4.1.3(4)
  unit: mm
  provenance: unconfirmed
  national: true
  by: cast_against
  table: {formwork: 0 mm, blinding: 40 mm, soil: 75 mm}

c_nom:
  means: nominal cover
  clause: 4.4.1 (4.1), (4.2)
  unit: mm
  provenance: secondary
  source: Rubel 2018
  formula: max(c_on_ground, delta_c_dev + max(bar_diameter, 10 mm, c_min_dur + if(working_life > 50 years, c_long_life, 0)))
