standard: EN 1997-1
edition: "2004"
title: Geotechnical design
in: Eurocode
from: 2004
role: geotechnical design
uses: [EN 1990]
note: All actions take the structural factors of EN 1990, which is on the safe side in design approaches 1 and 3.
