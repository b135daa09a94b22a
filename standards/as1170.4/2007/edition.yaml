standard: AS 1170.4
edition: 2007+A2
title: Earthquake actions in Australia
in: AU
from: 2007
role: earthquake
uses: [AS/NZS 1170.0]
note: Amendment 2 of 2018 is applied at every date. The edition of 2024 is not encoded.
