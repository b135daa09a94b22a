"8.1.2": A moment on a group of fasteners. A joint that takes one from its member is reported as not checked.
"8.1.3": Joints with more than two shear planes.
"8.3.1.2(3)": Nails and screws in end grain, which are reported as not checked.
"8.3.2(8)": The lower withdrawal strength of nails in timber that is built in wet and dries under load.
"8.7.2(1)": Screws in compression, and a group of screws in tension that tears out a block.
"8.8": Punched metal plates. Give the maker's resistances as a connector.
"8.9": Split rings and shear plates. Give the maker's resistances as a connector.
"8.10": Toothed plates. Give the maker's resistances as a connector.
