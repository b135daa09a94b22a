standard: EN 16449
edition: "2014"
title: Carbon stored in wood
in: Eurocode
from: 2004
role: stored carbon
note: The calculation is information only, so it is also made for projects that predate the standard.
