parts_restrained: {input: flag, means: "whether parts and components are restrained, under evidence"}
hazard_factor: {input: number, means: "hazard factor Z, under site"}
subsoil_class: {input: text, means: "site sub-soil class Ae to Ee, under site"}
subsoil_investigated: {input: flag, means: whether a site investigation found the sub-soil class, default: false}
height: {input: m, means: "height of the building, under building"}
lateral_system: {input: text, means: the system that resists earthquake, default: other}
ductile_joints: {input: flag, means: whether the joints are shown to yield before anything brittle breaks, default: false}
period: {input: s, means: period from an analysis}
seismic_weight: {input: kN, means: seismic weight at the top of the storey; or give its loads}
level_height: {input: m, means: height of the level above the base}
total_seismic_weight: {input: kN, means: "seismic weight of the building, Wt"}
weighted_levels: {input: kN, means: sum over the levels of weight times height to the power k}
plan_across: {input: m, means: plan size across the force}
quake_moment: {input: kNm, means: moment of the level forces about the base}
quake_shear: {input: kN, means: sum of the level forces that the storey carries}
designer_quake_force: {input: kN, means: "earthquake force that the design assumes, on every storey"}
designer_quake_shear: {input: kN, means: sum of the designer's level forces that the storey carries}
weight_above: {input: kN, means: seismic weight that the storey carries}
storey_drift: {input: mm, means: elastic sway of the storey at a wall}
storey_height: {input: m, means: height of the storey}
seismic: {input: number, means: 1 where the combination has an earthquake}

k_p:
  means: probability factor
  clause: Table 3.1
  provenance: secondary
  source: utilityscripts; Constratum
  by: return_period_earthquake
  points: {25: 0.25, 100: 0.5, 200: 0.7, 250: 0.75, 500: 1.0, 800: 1.25, 1000: 1.3, 1500: 1.5, 2000: 1.7, 2500: 1.8}

k_p_Z_least:
  means: least product of the probability and hazard factors
  clause: Table 3.3
  provenance: secondary
  source: utilityscripts; Constratum
  by: return_period_earthquake
  bands:
    - {below: 500, value: 0}
    - {from: 500, below: 1000, value: 0.08}
    - {from: 1000, below: 1500, value: 0.10}
    - {from: 1500, below: 2000, value: 0.12}
    - {from: 2000, below: 2500, value: 0.14}
    - {from: 2500, value: 0.15}

k_p_Z:
  means: probability factor times hazard factor
  clause: "3.2"
  provenance: secondary
  source: utilityscripts; Constratum
  formula: max(k_p * hazard_factor, k_p_Z_least)

largest_mainland_hazard:
  means: largest hazard factor on the mainland
  clause: Table 3.2
  provenance: unconfirmed
  value: 0.22

hazard_low:
  means: upper limit of the lowest band of kp Z
  clause: Table 2.1
  provenance: secondary
  source: Constratum
  by: subsoil_class
  table: {Ae: 0.14, Be: 0.11, Ce: 0.08, "De, Ee": 0.05}

hazard_high:
  means: lower limit of the highest band of kp Z
  clause: Table 2.1
  provenance: secondary
  source: Constratum
  by: subsoil_class
  table: {Ae: 0.21, Be: 0.17, Ce: 0.12, "De, Ee": 0.08}

design_category:
  means: earthquake design category, 1 to 3 for I to III
  clause: Table 2.1
  provenance: secondary
  source: Constratum
  formula: >-
    if(importance_level == 4, if(height < 12 m, 2, 3),
    importance_level <= 2 and k_p_Z <= hazard_low and height <= 12 m, 1,
    height < if(k_p_Z <= hazard_high, 50 m, 25 m), 2, 3)

k_t:
  means: period factor for timber and other structures
  clause: 6.2.3
  provenance: secondary
  source: 3x3haus
  value: 0.05

T_1:
  means: fundamental period by the formula
  clause: 6.2.3
  unit: s
  provenance: secondary
  source: 3x3haus
  formula: 1.25 * k_t * (height / 1 m)^0.75 * 1 s

T_design:
  means: period that is used
  clause: 6.2.3
  unit: s
  provenance: secondary
  source: 3x3haus
  formula: if(given(period), period, T_1)

C_h:
  means: spectral shape factor
  clause: Table 6.4
  provenance: secondary
  source: utilityscripts; Constratum
  formula: min(C_h_cap, if(T_design <= 1.5 s, C_h_velocity * 1 s / T_design, C_h_displacement * (1 s / T_design)^2))

C_h_cap:
  means: spectral shape factor at short periods
  clause: Table 6.4
  provenance: secondary
  source: utilityscripts; Constratum
  by: subsoil_class
  table: {Ae: 2.35, Be: 2.94, "Ce, De, Ee": 3.68}

C_h_velocity:
  means: spectral shape factor times the period, to 1.5 s
  clause: Table 6.4
  provenance: secondary
  source: utilityscripts; Constratum
  by: subsoil_class
  table: {Ae: 0.704, Be: 0.88, Ce: 1.25, De: 1.98, Ee: 3.08}

C_h_displacement:
  means: spectral shape factor times the square of the period, beyond 1.5 s
  clause: Table 6.4
  provenance: secondary
  source: utilityscripts; Constratum
  by: subsoil_class
  table: {Ae: 1.056, Be: 1.32, Ce: 1.874, De: 2.97, Ee: 4.62}

C_h_design:
  means: spectral shape factor that is used
  clause: 6.2.3
  provenance: secondary
  source: 3x3haus
  formula: if(given(period), max(C_h, least_share_of_formula * C_h(T_design = T_1)), C_h)

least_share_of_formula:
  means: least base shear from a computed period, over that from the formula
  clause: 6.2.3
  provenance: unconfirmed
  value: 0.7

# Its rows are the systems that a project may name.
mu:
  means: structural ductility factor
  clause: Table 6.5(A)
  provenance: secondary
  source: 3x3haus
  by: lateral_system
  table:
    timber_shear_walls: 3
    other: {value: 2, provenance: unconfirmed}

S_p_over_mu:
  means: structural performance factor over ductility factor, as tabulated
  clause: Table 6.5(A)
  provenance: secondary
  source: 3x3haus
  by: lateral_system
  table:
    timber_shear_walls: 0.22
    other: {value: 0.38, provenance: unconfirmed}

mu_over_S_p:
  means: ductility factor over structural performance factor, as tabulated
  clause: Table 6.5(A)
  provenance: secondary
  source: 3x3haus
  by: lateral_system
  table:
    timber_shear_walls: 4.5
    other: {value: 2.6, provenance: unconfirmed}

seismic_share:
  means: share of an action in the seismic weight
  clause: 6.2.2
  provenance: unconfirmed
  formula: if(action_kind == "permanent", 1, imposed, psi_E, 0)

# Category I may also be designed by the static method, as it is here.
V_base:
  means: base shear
  clause: 6.2.1
  unit: kN
  provenance: secondary
  source: 3x3haus
  formula: if(design_category < 3, k_p_Z * C_h_design * S_p_over_mu * total_seismic_weight, missing("Design category III needs a dynamic analysis, which is not encoded. Give its results as level_forces."))

k_distribution:
  means: exponent on the height
  clause: "6.3"
  provenance: unconfirmed
  by: T_design
  points: {0.5 s: 1, 2.5 s: 2}
  outside: nearest

weighted_level:
  means: weight of the level times its height in metres to the power k
  clause: "6.3"
  unit: kN
  provenance: secondary
  source: 3x3haus
  formula: seismic_weight * (level_height / 1 m)^k_distribution

F_quake:
  means: earthquake force at the level
  clause: "6.3"
  unit: kN
  provenance: secondary
  source: 3x3haus
  formula: V_base * weighted_level / weighted_levels

accidental_eccentricity:
  means: distance to either side of the centre of mass at which the force acts
  clause: "6.6"
  unit: m
  provenance: unconfirmed
  formula: 0.1 * plan_across

design_drift:
  means: design storey drift
  clause: 6.7.2
  unit: mm
  provenance: unconfirmed
  formula: abs(storey_drift) * mu_over_S_p

quake_drift_limit:
  means: largest storey drift over the storey's height
  clause: 5.4.4
  provenance: unconfirmed
  value: 0.015

theta:
  means: stability coefficient
  clause: 6.7.3.1
  provenance: unconfirmed
  formula: design_drift * weight_above / (storey_height * mu * quake_shear)

theta_negligible:
  means: stability coefficient up to which P-delta effects may be ignored
  clause: 6.7.3.1
  provenance: unconfirmed
  value: 0.1

theta_limit:
  means: stability coefficient beyond which the structure may be unstable
  clause: 6.7.3.1
  provenance: unconfirmed
  value: 0.2

ductility_relied_on:
  means: whether the system takes more ductility than any timber structure has
  clause: Table 6.5(A)
  provenance: secondary
  source: 3x3haus
  formula: mu > mu(lateral_system = "other")

base_shear_without_ductility:
  means: base shear as any other timber system
  clause: 6.2.1
  unit: kN
  provenance: secondary
  source: 3x3haus
  formula: V_base(lateral_system = "other")
