"5 §": The view and the free space in front of a main window. Workspaces are held to the glazing of dwellings.
"6 §, 8-10 §": Floor levels, the equipment of a dwelling, yards and passages.
