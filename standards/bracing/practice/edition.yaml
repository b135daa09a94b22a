standard: Bracing practice
edition: "1"
title: Handbook methods and modelling choices for the bracing of a building
in: [Eurocode, AU]
from: 2002
role: bracing
