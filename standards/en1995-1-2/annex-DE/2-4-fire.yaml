gamma_M_fi:
  provenance: unconfirmed
  as_recommended: true

reduced_section_allowed:
  provenance: unconfirmed
  as_recommended: true

eta_fi:
  provenance: unconfirmed
  as_recommended: true
