"6.3.3": The factor 1.4 on E x G of glulam, which is on the safe side to omit.
