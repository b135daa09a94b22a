standard: AS/NZS 1170.2
edition: "2021"
title: Wind actions
in: AU
from: 2021
extends: "2011"
role: directional wind
uses: [AS/NZS 1170.0]
note: The regions were redrawn in 2021. Check that wind_region is the one on that edition's map.
