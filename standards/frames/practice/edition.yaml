standard: Frame practice
edition: "1"
title: Handbook methods and thresholds for beams, trusses and frames
in: [Eurocode, AU]
from: 2002
role: frame analysis
