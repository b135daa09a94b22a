"§ 7-3(1)": Whether a building is vital to emergency response is not judged.
"§ 7-3(3)": The relief for small extensions is the project's to claim, by naming class S1.
other chapters: Only safety against slides is encoded.
