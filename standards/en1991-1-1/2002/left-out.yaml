"6.3.2.2 to 6.3.2.4": Storage by its bulk weight, forklifts and maintenance devices are given as loads on the members.
"6.3.3": Garages and traffic areas have no values here.
"6.3.4.2(6)": Helicopter loads have no values here.
"6.4": Horizontal loads on parapets and barriers are not generated.
