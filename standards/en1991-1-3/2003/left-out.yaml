"4.1, Annex C": The snow maps are not reproduced; s_k is the project's.
"4.3, Annex B": Exceptional snowfalls and drifts are not generated. Declare them as accidental actions.
"5.3.5": Cylindrical roofs have no coefficients here.
"6.3, 6.4": Overhanging snow and the force on guards are reported, but are not put on any member.
