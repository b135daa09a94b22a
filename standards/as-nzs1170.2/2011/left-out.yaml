"2.5.4, 2.5.5": Torsion from wind on buildings over 70 m, and fatigue of cladding.
"3.2": New Zealand, and the reduction of cyclonic speeds inland.
"4.2.3, 4.4.2": Changes of terrain upwind, and the hill-shape multiplier, which is an input.
"5.3": Permeable walls of Table 5.1(A), openings in the roof, and the volume factor of 2021.
"5.4.1": Roofs of 10 deg or more.
"5.5": Frictional drag.
"6": Dynamic response at 1 Hz or less.
