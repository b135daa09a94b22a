standard: EN 1995-1-1
edition: 2004+A2
title: Design of timber structures
in: Eurocode
from: 2004
role: timber design
uses: [EN 1990, timber grades]
