standard: Avalanche guidance
edition: "2011"
title: Avalanche pressures and run-out, after Norem 2011 and Jóhannesson et al. 2009
in: Eurocode
from: 2000
role: avalanche
note: This is guidance and no standard. A hazard report for the site takes precedence.
