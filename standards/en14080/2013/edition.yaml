standard: EN 14080
edition: "2013"
title: Glued laminated timber
in: Eurocode
from: 2013
role: timber grades
