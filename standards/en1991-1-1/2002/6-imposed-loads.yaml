kind: {input: text, means: "floor, roof or wall"}
category: {input: text, means: "category of use, on the surface", default: {formula: 'if(kind == "roof", roof_category, missing("Supply category (the category of use) on the surface."))'}}
partitions: {input: kN/m, means: weight of movable partitions per length of wall, default: 0 kN/m}
area_reduction: {input: flag, means: whether the load is reduced for the area that a member carries, default: false}
loaded_area: {input: m2, means: area that the member carries}
storeys_above: {input: number, means: storeys of one category that the member carries}

roof_category:
  means: category of a roof that names none
  clause: Table 6.9
  unit: text
  provenance: secondary
  source: BlackEye
  value: H
# Its rows are the categories that a surface may name.
imposed_category:
  means: category by which the load is combined
  clause: Table 6.1
  unit: text
  provenance: secondary
  source: BlackEye
  by: category
  table:
    A, A_stairs, A_balcony: A
    B: B
    C1: C1
    C2: C2
    C3: C3
    C4: C4
    C5: C5
    D1: D1
    D2: D2
    E1: E1
    H: H

q_k:
  means: distributed imposed load
  clause: Tables 6.2, 6.4, 6.10
  unit: kN/m2
  national: true
  provenance: secondary
  source: BlackEye
  by: category
  table: {"A, A_stairs": 2.0, A_balcony: 2.5, "B, C1": 3.0, "C2, D1": 4.0, "C3, C4, C5, D2": 5.0, E1: 7.5, H: 0.4}

Q_k:
  means: concentrated imposed load, which acts alone
  clause: Tables 6.2, 6.4, 6.10
  unit: kN
  national: true
  provenance: secondary
  source: BlackEye
  by: category
  table: {"A, A_stairs, A_balcony": 2.0, "B, C5": 4.5, "C1, C2, C3, D1": 4.0, "C4, D2, E1": 7.0, H: 1.0}

q_partitions:
  means: load that stands for movable partitions
  clause: 6.3.1.2(8)
  unit: kN/m2
  provenance: secondary
  source: BlackEye
  by: partitions
  bands:
    - {to: 0 kN/m, value: 0}
    - {above: 0 kN/m, to: 1 kN/m, value: 0.5}
    - {above: 1 kN/m, to: 2 kN/m, value: 0.8}
    - {above: 2 kN/m, to: 3 kN/m, value: 1.2}
    - {above: 3 kN/m, formula: 'missing("Partitions over 3 kN/m count where they stand. Give them as loads on the members.")'}

psi_0_use:
  means: combination factor of this category
  clause: 6.3.1.2(10)
  provenance: secondary
  source: BlackEye
  formula: psi_0(action_kind = "imposed", action_category = imposed_category)

may_be_reduced:
  means: whether the category is one of A to D
  clause: 6.3.1.2(10), (11)
  provenance: secondary
  source: BlackEye
  formula: not one_of(imposed_category, "E1", "H")

alpha_A:
  means: reduction for the loaded area
  clause: 6.3.1.2 (6.1)
  national: true
  provenance: secondary
  source: BlackEye; Steel Buildings in Europe
  formula: max(min(5 / 7 * psi_0_use + 10 m2 / loaded_area, 1), if(one_of(imposed_category, "A", "B"), 0, 0.6))

alpha_n:
  means: reduction for the number of storeys
  clause: 6.3.1.2 (6.2)
  national: true
  provenance: secondary
  source: BlackEye; Steel Buildings in Europe
  formula: (2 + (storeys_above - 2) * psi_0_use) / storeys_above

k_storeys:
  means: factor on the imposed load of several storeys, where it leads
  clause: 6.3.1.2(11)
  provenance: secondary
  source: BlackEye
  formula: if(may_be_reduced and storeys_above > 2, alpha_n, 1)

q_imposed:
  means: imposed load on the surface
  clause: 6.3.1.2
  unit: kN/m2
  provenance: secondary
  source: BlackEye
  formula: if(area_reduction and may_be_reduced, alpha_A, 1) * q_k + q_partitions
