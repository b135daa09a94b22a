standard: FI fire
edition: 927/2020
title: Decree 848/2017 on the fire safety of buildings, as amended by 927/2020
in: FI
from: 2021-01-01
extends: 848/2017
role: fire safety
note: The day on which the permit application became pending selects the edition. The Finnish and Swedish texts govern.
