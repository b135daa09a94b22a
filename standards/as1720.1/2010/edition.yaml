standard: AS 1720.1
edition: "2010"
title: Timber structures, design methods
in: AU
from: 2010
role: timber design
uses: [AS/NZS 1170.0]
