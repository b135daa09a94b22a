standard: EN 338
edition: "2003"
title: Strength classes of structural timber
in: Eurocode
from: 2003
role: timber grades
note: The sources do not state the year of this table; 2003 is unconfirmed.
