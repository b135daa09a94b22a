"Torsion": A plane frame says nothing of torsion, of diaphragm action, or of bracing that stands in only a few frames.
"Tension-only bars": A diagonal works in compression too, so slender rods must be modelled one sense at a time.
"Joint resistance": The moment resistance of a joint is declared, not calculated.
