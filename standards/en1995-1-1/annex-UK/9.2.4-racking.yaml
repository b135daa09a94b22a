# The annex is recalled as asking for method B, and later for PD 6693-1.
method_A_accepted:
  provenance: unconfirmed
  value: false
