standard: EN ISO 6946
edition: "2007"
title: Thermal resistance and transmittance, with EN ISO 13370 for the ground and EN ISO 10456 for materials
in: Eurocode
from: 2007
role: thermal transmittance
note: Seen through public implementations, so its edition and clause numbers are recalled.
