standard: FI energy
edition: 1010/2017
title: Decree on the energy performance of new buildings, with the factors of 788/2017 and the classes of 1048/2017
in: FI
from: 2018-01-01
role: energy performance
uses: [thermal transmittance]
