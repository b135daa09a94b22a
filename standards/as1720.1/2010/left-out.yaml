"2.4.1.2": Creep in tension (j3), and loads that last between a day and a year.
"3.2.3.2": Torsional restraints of a beam held at its tension edge; the slenderness without them is used.
"3.3.2": The factor g13. Give the effective length.
"3.5": Tension across the grain.
"5, 6, 8": Plywood, round timbers, and the properties of LVL, which can be a declared grade.
"E9, E13": Notched, tapered and curved members.
