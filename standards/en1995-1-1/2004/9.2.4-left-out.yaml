"9.2.3": Floors are checked against resistances that the project gives, not designed.
"9.2.4.3": Method B is not encoded. Method A and the elastic method are.
