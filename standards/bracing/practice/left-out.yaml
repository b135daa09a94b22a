"1.5": Local planning rules on roofs, colours and siting are not encoded.
"3": The stages of erection are not checked.
