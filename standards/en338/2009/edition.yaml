standard: EN 338
edition: "2009"
title: Strength classes of structural timber
in: Eurocode
from: 2009
role: timber grades
