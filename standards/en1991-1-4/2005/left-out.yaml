"4.3.3, A.3": The orography factor is the project's c_o; it is not worked out from the hill.
"4.3.4, 4.3.5, A.4, A.5": Taller neighbours and the displacement height are not modelled.
"7.1.2": Asymmetric pressures that twist the building are not generated.
"7.2.6 to 7.2.8": Hipped, multispan and vaulted roofs have no coefficients here.
"7.2.10, 7.3, 7.4": Walls of several skins, canopies, free-standing walls and signboards have no coefficients here.
"7.7 to 7.12, 8": Other sections, lattices, flags and bridges are outside timber buildings.
"Annex E": Vortex shedding, galloping and response across the wind are not checked.
"F.2 (F.2)": The estimate 46/h is far too high for timber frames, so a frequency must be given or calculated.
