standard: EN 1995-1-2
edition: 2004+AC
title: Structural fire design of timber structures
in: Eurocode
from: 2004
role: timber in fire
uses: [timber design]
