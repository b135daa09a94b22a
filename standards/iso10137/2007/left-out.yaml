"Annex C": Vibration from people and machines is left to the floor checks of the timber standard.
"Annex D, torsion": Only the first mode along the wind is judged, not sway across it or twist.
