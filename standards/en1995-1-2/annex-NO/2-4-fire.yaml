# The annex's simplified reduction of the ultimate forces was not found.
gamma_M_fi:
  provenance: unconfirmed
  as_recommended: true

reduced_section_allowed:
  provenance: unconfirmed
  as_recommended: true
