"5.2": Compartments of production, storage and garages were not established. They are NOT_CHECKED.
"8.2": Of the surface classes only those of dwellings and exits were established; floors and coverings were not.
"8.3": The classes of facades were not established.
"10.3": When one exit is enough was not established.
"11": Alarms, sprinklers and other equipment were not established.
