# A braced wall without reinforcement, per length of wall. x is the height above its foot.
x: {input: m, means: height above the foot of the wall}
thickness: {input: mm, means: thickness}
clear_height: {input: mm, means: clear height of the wall}
held_edges: {input: number, means: how many edges of the wall are held, default: 2}
cross_wall_spacing: {input: mm, means: "between the cross walls, or from one to the free edge"}
n_Ed: {input: kN/m, means: "design vertical load, pressing"}
m_offset: {input: kNm/m, means: design moment from loads that bear off the centre}
m_lateral: {input: kNm/m, means: design moment from earth and other lateral loads}
v_lateral: {input: kN/m, means: design shear from earth and other lateral loads}
w_lateral: {input: mm, means: deflection under the lateral loads}
fill_height: {input: m, means: height of the fill against the wall}
has_loads: {input: flag, means: whether the project gives the wall any load}
drained: {input: flag, means: "whether the fill is drained, so that no water presses on the wall"}

EI_wall:
  means: bending stiffness of the uncracked wall
  clause: 7.4.3
  unit: kNm2/m
  provenance: secondary
  source: Rubel 2018
  formula: E_cm * thickness^3 / 12

beta_wall:
  means: effective length over clear height
  clause: 12.6.5.1, Table 12.1
  provenance: secondary
  source: Rubel 2018
  by: held_edges
  table:
    2: 1
    3: 1 / (1 + (clear_height / (3 * cross_wall_spacing))^2)
    4: if(cross_wall_spacing >= clear_height, 1 / (1 + (clear_height / cross_wall_spacing)^2), cross_wall_spacing / (2 * clear_height))

l_0:
  means: effective length
  clause: 12.6.5.1 (12.9)
  unit: mm
  provenance: secondary
  source: Rubel 2018
  formula: beta_wall * clear_height

lambda_wall:
  means: slenderness
  clause: 12.6.5.1 (12.8)
  provenance: secondary
  source: Rubel 2018
  formula: l_0 * sqrt(12) / thickness

lambda_lim:
  means: slenderness below which a reinforced wall could neglect second-order effects
  clause: 5.8.3.1 (5.13N)
  provenance: secondary
  source: Rubel 2018
  formula: 20 * 0.7 * 1.1 * 0.7 / sqrt(n_Ed / (thickness * f_cd_pl))

m_wall:
  means: the two moments, taken in the same sense
  clause: 12.6.5.2
  unit: kNm/m
  provenance: secondary
  source: Rubel 2018
  formula: abs(m_offset) + abs(m_lateral)

e_0:
  means: first-order eccentricity; outside the wall where nothing presses
  clause: 12.6.5.2
  unit: mm
  provenance: secondary
  source: Rubel 2018
  formula: if(m_wall == 0, 0, n_Ed > 0, m_wall / n_Ed, thickness)

e_tot:
  means: eccentricity with the imperfection
  clause: 12.6.5.2 (12.12), 6.1(4)
  unit: mm
  provenance: secondary
  source: Rubel 2018
  formula: max(e_0 + l_0 / 400, thickness / 30, 20 mm)

Phi:
  means: reduction for eccentricity and slenderness
  clause: 12.6.5.2 (12.11)
  provenance: secondary
  source: Rubel 2018
  formula: max(0, min(1.14 * (1 - 2 * e_tot / thickness) - 0.02 * l_0 / thickness, 1 - 2 * e_tot / thickness))

n_Rd:
  means: design axial resistance
  clause: 12.6.5.2 (12.10)
  unit: kN/m
  provenance: secondary
  source: Rubel 2018
  formula: thickness * f_cd_pl * Phi

sigma_ct:
  means: tension at the face of the uncracked wall
  clause: 12.6.1
  unit: MPa
  provenance: secondary
  source: Rubel 2018
  formula: 6 * m_wall / thickness^2 - n_Ed / thickness

# With so little weight on it, the wall can only carry the lateral load by tension in the concrete.
relies_on_tension:
  means: whether the wall bends more than its vertical load can hold together
  clause: 12.6.1
  provenance: unconfirmed
  formula: m_lateral != 0 and n_Ed > n_Rd and e_0 > thickness / 6 or m_lateral != 0 and n_Ed <= 0

tau_cp:
  means: shear stress
  clause: 12.6.3 (12.4)
  unit: MPa
  provenance: unconfirmed
  formula: 1.5 * abs(v_lateral) / thickness

sigma_cp:
  means: mean compression
  clause: 12.6.3 (12.3)
  unit: MPa
  provenance: unconfirmed
  formula: max(0, n_Ed) / thickness

f_cvd:
  means: design shear strength of plain concrete
  clause: 12.6.3 (12.5) to (12.7)
  unit: MPa
  provenance: unconfirmed
  formula: sqrt(max(0, f_ctd_pl^2 + sigma_cp * f_ctd_pl - (max(0, sigma_cp - f_cd_pl + 2 * sqrt(f_ctd_pl * (f_ctd_pl + f_cd_pl))) / 2)^2))
