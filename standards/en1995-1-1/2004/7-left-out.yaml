"5.4.3": The simplified analysis of trusses with punched metal plates; trusses are analysed as frames.
"5.4.4, arches": Arches and their initial curvature. Bow imperfections of straight members are in k_c.
"7.3.2": Vibration from machinery needs the machine's data.
"7.3.3(1), special study": Floors below the least frequency fail; their acceleration is not calculated.
