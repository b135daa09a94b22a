standard: EN 1990
edition: 2002+A1
title: Basis of structural design
in: Eurocode
from: 2002
role: combinations
