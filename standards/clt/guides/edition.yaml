standard: CLT design guides
edition: "1"
title: Cross-laminated timber, which neither EN 1995-1-1:2004 nor AS 1720.1:2010 covers
in: [Eurocode, AU]
from: 2002
role: cross-laminated timber
uses: [timber design]
