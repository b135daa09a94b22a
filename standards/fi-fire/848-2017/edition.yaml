standard: FI fire
edition: 848/2017
title: Decree on the fire safety of buildings
in: FI
from: 2018-01-01
role: fire safety
uses: [reaction to fire]
note: The day on which the permit application became pending selects the edition. The Finnish and Swedish texts govern.
