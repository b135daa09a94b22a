"5.4": Condensation on windows and their frames, and at thermal bridges.
"6": Parts against the ground or over a crawl space, and the section through a stud.
"7": Drying of a layer that was built in wet.
