standard: FI energy
edition: D3 2012
title: National Building Code part D3, energy performance of buildings, with the factors of 9/2013
in: FI
from: 2012-07-01
role: energy performance
uses: [thermal transmittance]
note: Apart from the energy form factors and the reference U-values, its values are recalled.
