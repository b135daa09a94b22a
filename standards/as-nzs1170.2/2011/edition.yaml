standard: AS/NZS 1170.2
edition: "2011"
title: Wind actions
in: AU
from: 2011
role: directional wind
uses: [AS/NZS 1170.0]
