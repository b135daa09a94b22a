standard: EN 1991-1-3
edition: 2003+A1
title: Snow loads
in: Eurocode
from: 2003
role: snow
