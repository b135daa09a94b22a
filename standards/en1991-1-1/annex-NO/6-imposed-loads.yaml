q_k:
  clause: Table NA.6.2
  provenance: unconfirmed
  by: category
  table:
    A: {value: 2.0, provenance: secondary, source: Norwegian glulam handbook}
    A_balcony: {value: 4.0, provenance: secondary, source: a Norwegian design report}
    B: {value: 3.0, provenance: secondary, source: Østmoe 2021}
    C1: 3.0
    C2: 4.0
    C3, C4, C5: 5.0
    H: 0.75
    A_stairs, D1, D2, E1: {not_found: This value of the annex was not found}

Q_k:
  clause: Table NA.6.2
  provenance: unconfirmed
  by: category
  table:
    A, A_balcony, B: 2.0
    H: 1.5
    A_stairs, C1, C2, C3, C4, C5, D1, D2, E1: {not_found: This value of the annex was not found}

alpha_A:
  provenance: unconfirmed
  as_recommended: true

alpha_n:
  provenance: unconfirmed
  as_recommended: true
