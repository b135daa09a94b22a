kind: {input: text, means: "floor, roof or wall", default: floor}
category: {input: text, means: category of use, default: {formula: 'if(kind == "roof", "R2", missing("Supply the category of use."))'}}
partitions: {input: kN/m, means: weight of movable partitions per length of wall, default: 0 kN/m}
area_reduction: {input: flag, means: whether the load is reduced for the area that a member carries, default: false}
loaded_area: {input: m2, means: area that the member carries}
# Its rows are the categories that a floor or roof may name. A balcony also takes at least the load of its room.
q_k:
  means: distributed imposed action
  clause: Tables 3.1 and 3.2
  unit: kN/m2
  provenance: secondary
  source: Elandu
  by: category
  table:
    A1: 1.5
    A1 balcony, A1 stairs, A2, C1 dining: 2.0
    roof space: 0.5
    A2 balcony, B balcony, C3 balcony, C2, C3, D: 4.0
    B, B laboratory, C1: 3.0
    B workshop, E plant, C3 wheeled, C4, C5, G: 5.0
    E: 'missing("General storage is 2.4 kPa for each metre of its height. Supply q_k[E] with set.")'
    F: 2.5
    R2: {value: "if(given(loaded_area), max(1.8 kN / loaded_area + 0.12 kPa, 0.25 kPa), 0.25 kPa)", provenance: unconfirmed}
    house roof: 0.25

Q_k:
  means: concentrated imposed action, which acts alone
  clause: Tables 3.1 and 3.2
  unit: kN
  provenance: secondary
  source: Elandu
  by: category
  table:
    A1, A1 balcony, A2, A2 balcony, B balcony, C3 balcony: 1.8
    A1 stairs, B, C1, C1 dining, C2: 2.7
    roof space, R2: 1.4
    B laboratory, B workshop, E plant, C3, C3 wheeled: 4.5
    C4, C5, D: 3.6
    E: 7.0
    F: 13
    G: 31
    house roof: 1.1

imposed_category:
  means: category by which the load is combined
  clause: Table 3.1
  unit: text
  provenance: secondary
  source: Elandu
  by: category
  table:
    A1, A1 balcony, A1 stairs: A1
    A2, A2 balcony: A2
    B, B balcony, B laboratory: B
    C1, C1 dining, C2, C3, C3 balcony, C3 wheeled, C4, C5: C
    D: D
    B workshop, E, E plant, roof space: E
    F: F
    G: G
    R2, house roof: R2

psi_a:
  means: reduction for the loaded area
  clause: 3.4.2
  provenance: secondary
  source: Elandu
  formula: if(q_k > 5 kN/m2 or one_of(category, "C3", "C3 balcony", "C3 wheeled", "C4", "C5", "E", "E plant", "F", "G", "R2", "house roof"), 1, min(1, max(0.5, 0.3 + 3 / sqrt(loaded_area / 1 m2))))

q_partitions:
  means: load that stands for movable partitions
  clause: "2.3"
  unit: kN/m2
  provenance: secondary
  source: Elandu
  by: partitions
  bands:
    - {to: 0 kN/m, value: 0}
    - {above: 0 kN/m, to: 1 kN/m, value: 0.5}
    - {above: 1 kN/m, formula: 'missing("The least allowance of 0.5 kPa is taken only for partitions to 1 kN/m. Supply q_partitions with set.")'}

q_imposed:
  means: imposed load on a surface
  clause: "3.4"
  unit: kN/m2
  provenance: secondary
  source: Elandu
  formula: if(area_reduction, psi_a, 1) * q_k + q_partitions

k_storeys:
  means: factor for the number of storeys, which this standard does not have
  clause: 3.4.2
  provenance: secondary
  source: Elandu
  value: 1
