occupancy: {input: text, means: "what the building is used for, under robustness"}
carried_by: {input: text, means: "walls or frames, under robustness"}
storey_count: {input: number, means: "number of storeys, under building"}
floor_load: {input: kN/m2, means: "permanent load on a floor with the accidental share of its imposed load, under robustness"}
tie_span: {input: m, means: "longest span in the direction of the ties, under robustness"}
tie_spacing: {input: m, means: "spacing of the internal ties, under robustness"}
internal_tie_resistance: {input: kN, means: "design resistance of one internal tie, under robustness"}
peripheral_tie_resistance: {input: kN, means: "design resistance of the tie round the edge, under robustness"}

annex_A_applies:
  means: whether the country follows the informative Annex A
  clause: 3.3(2)
  national: true
  provenance: unconfirmed
  value: true

class_of_use:
  means: consequences class by use and number of storeys
  clause: Table A.1
  unit: text
  provenance: unconfirmed
  formula: >-
    if(storey_count > 15, "3", occupancy == "house" and storey_count <= 4, "1",
    storey_count <= if(occupancy == "house", 5, 4), "2a", "2b")

robustness_class:
  means: consequences class for robustness
  clause: Table A.1
  unit: text
  provenance: unconfirmed
  formula: >-
    if(annex_A_applies, class_of_use, missing("This country has rules of its own. Check robustness by them."))

F_t_basic:
  means: basic tie force of a building with load-bearing walls
  clause: A.5.2
  unit: kN/m
  provenance: unconfirmed
  formula: min(60, 20 + 4 * storey_count) * 1 kN/m

least_frame_tie:
  means: least tie force in a frame
  clause: A.5.1
  unit: kN
  provenance: unconfirmed
  value: 75 kN

T_i:
  means: design force in one internal tie
  clause: "A.5"
  unit: kN
  provenance: unconfirmed
  formula: >-
    if(carried_by == "frames", max(0.8 * floor_load * tie_spacing * tie_span, least_frame_tie), F_t_basic * max(1,
    floor_load / 7.5 kN/m2 * tie_span / 5 m) * tie_spacing)

T_p:
  means: design force in the tie round the edge
  clause: "A.5"
  unit: kN
  provenance: unconfirmed
  formula: >-
    if(carried_by == "frames", max(0.4 * floor_load * tie_spacing * tie_span, least_frame_tie), F_t_basic * 1 m)


