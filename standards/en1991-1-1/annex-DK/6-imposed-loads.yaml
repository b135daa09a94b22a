q_k:
  provenance: unconfirmed
  by: category
  table:
    A: 1.5
    A_balcony, B, C1: 2.5
    C2: 4.0
    C3, C4, C5: 5.0
    H: 0
    A_stairs, D1, D2, E1: {not_found: This value of the annex was not found}

Q_k:
  provenance: unconfirmed
  by: category
  table:
    A, A_balcony: 2.0
    B: 2.5
    H: 1.5
    A_stairs, C1, C2, C3, C4, C5, D1, D2, E1: {not_found: This value of the annex was not found}
