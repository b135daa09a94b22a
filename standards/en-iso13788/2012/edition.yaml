standard: EN ISO 13788
edition: "2012"
title: Surface humidity and interstitial condensation
in: Eurocode
from: 2012
role: condensation
uses: [thermal transmittance]
note: A screening method, seen through public implementations. Air leaks, rain, sorption and built-in moisture are ignored.
