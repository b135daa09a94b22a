standard: EN 1991-1-1
edition: "2002"
title: Densities, self-weight and imposed loads
in: Eurocode
from: 2002
role: imposed loads
uses: [EN 1990]
