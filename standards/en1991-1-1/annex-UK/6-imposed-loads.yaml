q_k:
  provenance: unconfirmed
  by: category
  table:
    A: 1.5
    A_balcony, B: 2.5
    H: 0.6
    A_stairs, C1, C2, C3, C4, C5, D1, D2, E1: {not_found: This value of the annex was not found}

Q_k:
  provenance: unconfirmed
  by: category
  table:
    A, A_balcony: 2.0
    B: 2.7
    H: 0.9
    A_stairs, C1, C2, C3, C4, C5, D1, D2, E1: {not_found: This value of the annex was not found}
