standard: FI fire
edition: E1 2002
title: National Building Code part E1, fire safety of buildings
in: FI
from: 2002-07-01
role: fire safety
uses: [reaction to fire]
note: Its clause and table numbers are recalled. Coverings, facades and equipment are not known, and are NOT_CHECKED.
