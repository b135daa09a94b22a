# A dwelling floor that spreads load well may take 1.5, which timber floors seldom do.
q_k:
  provenance: unconfirmed
  by: category
  table:
    A, B: 2.0
    C1: 3.0
    A_balcony, C2: 4.0
    C3, C4, C5: 5.0
    H: 0
    A_stairs, D1, D2, E1: {not_found: This value of the annex was not found}

Q_k:
  provenance: unconfirmed
  by: category
  table:
    A, H: 1.0
    A_balcony, B: 2.0
    A_stairs, C1, C2, C3, C4, C5, D1, D2, E1: {not_found: This value of the annex was not found}
