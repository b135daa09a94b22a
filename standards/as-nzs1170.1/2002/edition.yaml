standard: AS/NZS 1170.1
edition: "2002"
title: Permanent, imposed and other actions
in: AU
from: 2002
role: imposed loads
uses: [AS/NZS 1170.0]
