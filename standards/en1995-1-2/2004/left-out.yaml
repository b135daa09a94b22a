"4.2.3": The reduced properties method is not offered.
"4.3.1(2)": Shear need not be checked in a rectangle, but it is.
"4.3.2(2), tapers and curves": Notched, holed, tapered and curved members show a utilisation and stay not checked.
"3.4.3.3, other coverings": Several layers of board, wood panels and rock wool give no protection here.
"5, Annexes C to E": Wall and floor assemblies, insulated cavities and their separating function are not calculated.
"6.2.2 to 6.4": Joints beyond the simplified rules of 6.2.1 are reported as not checked.
"Annexes A, B": Parametric fires and advanced methods are not offered.
