opening_height: {input: mm, means: height of the door or window}
sill: {input: mm, means: height of its sill above the floor}
head: {input: mm, means: height of its head above the floor}
openable: {input: flag, means: whether it opens}
drop: {input: m, means: from its floor down to the surface outside}
restricted: {input: flag, means: whether a device or screen keeps its opening to 125 mm}

least_unprotected_sill:
  means: sill above which a window needs no protection
  clause: D2.24
  unit: mm
  provenance: unconfirmed
  value: 1700 mm

dangerous_drop:
  means: drop from which a window needs protection
  clause: D2.24
  unit: m
  provenance: unconfirmed
  value: 2 m

schedule_tolerance:
  means: rounding allowed in a schedule
  clause: Specification
  unit: mm
  provenance: unconfirmed
  value: 1 mm

schedule_mismatch:
  means: sill plus height, less the head
  clause: Specification
  unit: mm
  provenance: secondary
  source: 3x3haus
  formula: abs(sill + opening_height - head)
