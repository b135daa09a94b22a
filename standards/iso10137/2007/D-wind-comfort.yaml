comfort: {input: text, means: "residence or office, under building"}
slip_known: {input: flag, means: whether the analysis of a frame has the slip of its diagonals}

a_comfort:
  means: one-year peak acceleration
  clause: Annex D
  unit: m/s2
  provenance: secondary
  source: Østmoe 2021
  formula: if(given(a_measured), a_measured, a_peak)

comfort_lowest:
  means: lowest frequency of the curves
  clause: Figure D.1
  unit: Hz
  provenance: unconfirmed
  value: 0.06

comfort_highest:
  means: highest frequency of the curves
  clause: Figure D.1
  unit: Hz
  provenance: unconfirmed
  value: 5

a_limit_residence:
  means: limit of the peak acceleration in residences
  clause: Figure D.1
  unit: m/s2
  provenance: unconfirmed
  formula: >-
    if(n_1_wind < comfort_lowest or n_1_wind > comfort_highest, missing("The comfort curves do not reach this
    frequency. Judge the acceleration by other means."), 0.04 m/s2 * max((n_1_wind / 1 Hz)^-0.445, 1, n_1_wind / 2
    Hz))
# Its rows are the occupancies that a building may name.
a_limit:
  means: limit of the peak acceleration
  clause: Figure D.1
  unit: m/s2
  provenance: unconfirmed
  by: comfort
  table: {residence: a_limit_residence, office: 1.5 * a_limit_residence}

comfort_class:
  means: the curves that are met
  clause: Figure D.1
  unit: text
  provenance: unconfirmed
  formula: >-
    if(a_comfort <= a_limit(comfort = "residence"), "residence", a_comfort <= a_limit(comfort = "office"),
    "office-only", "neither")
# The resonant response goes with the inverse root of the damping.
damping_needed:
  means: structural damping at which the limit is just met
  clause: Annex D
  unit: "%"
  provenance: secondary
  source: Østmoe 2021
  formula: >-
    max(((delta_s + delta_a_comfort + damper_decrement) * (a_peak / a_limit)^2 - delta_a_comfort - damper_decrement)
    / (2 * pi), 0)
