"1.3": Bending and buckling of panels with seven layers or more, or with layers that do not alternate.
"2.1": Continuous spans, cantilevers, two-way action, point supports and openings in floors.
"3.1": Lintels and piers beside openings, and shear across a wall.
"4.1": Joints between the panels of a diaphragm, and its chords.
"5": Charring and fire protection.
