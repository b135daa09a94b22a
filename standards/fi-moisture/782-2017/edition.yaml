standard: FI moisture
edition: 782/2017
title: Decree on the moisture performance of buildings
in: FI
from: 2018-01-01
uses: [thermal transmittance, condensation]
