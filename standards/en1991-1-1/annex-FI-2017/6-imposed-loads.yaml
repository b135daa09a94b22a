q_k:
  provenance: secondary
  source: Rubel 2018
  by: category
  table:
    A, A_stairs: 2.0
    A_balcony, B, C1: 2.5
    C2: 3.0
    C3, D1: 4.0
    C4, D2: 5.0
    C5: 6.0
    E1: {value: 7.5, provenance: unconfirmed}
    H: {value: 0.4, provenance: unconfirmed}

Q_k:
  provenance: secondary
  source: Rubel 2018
  by: category
  table:
    A, A_stairs, A_balcony, B: 2.0
    C1, C2: 3.0
    C3, C4, C5, D1: 4.0
    D2: 7.0
    E1: {value: 7.0, provenance: unconfirmed}
    H: {value: 1.0, provenance: unconfirmed}

alpha_A:
  provenance: unconfirmed
  formula: max(min(5 / 7 * psi_0_use + 10 m2 / loaded_area, 1), 0.8)

alpha_n:
  provenance: unconfirmed
  as_recommended: true
