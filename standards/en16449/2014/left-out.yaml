"6": Emissions from making, moving and disposing of the timber belong to a life-cycle assessment, and are not set off.
