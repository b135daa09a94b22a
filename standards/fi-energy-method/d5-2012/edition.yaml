standard: FI energy method
edition: D5 2012
title: The monthly method of National Building Code part D5 and of the ministry's guide of 2018
in: FI
from: 2012-07-01
role: energy calculation
uses: [energy performance, thermal transmittance]
note: Seen through public implementations. The efficiencies of systems are those of houses; set those of a larger building.
