standard: FI fire
edition: E1 2011
title: National Building Code part E1, fire safety of buildings
in: FI
from: 2011-04-15
extends: E1 2002
inherits_unconfirmed: true
role: fire safety
note: Only partly known, and its date is recalled. Apart from taller P2 buildings it is presumed to be as E1 2002.
