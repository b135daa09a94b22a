standard: EN 338
edition: "2016"
title: Strength classes of structural timber
in: Eurocode
from: 2016
role: timber grades
