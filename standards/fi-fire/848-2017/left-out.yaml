"13 §": Class P0, designed for an assumed fire. Its findings are NOT_CHECKED.
"8 §, Table 1a note": The upper level that a one-storey production or storage building may have. It counts as a storey.
"14 §": That storeys, basements and different uses are separate compartments is taken from how the project lists them.
"15 §, Table 5 note": The limit per storey in an open garage, and unlimited greenhouses of low fire load. The general limit is used.
"18-22 §": Penetrations, ducts and the details of attics and cavities.
"23 §": The exemptions for minor parts and for beams and columns. Leave such parts out of the surface classes.
"24 §": The exemptions from coverings for panel products and one-storey industrial buildings.
"36-37 §, 40 §, 42 §": Evacuation time, access for the rescue services and smoke ventilation.
