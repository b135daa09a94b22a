standard: FI housing
edition: 631/2024
title: Decree on dwellings, accommodation and workspaces
in: FI
role: room sizes
from: 2025-01-01
extends: 1008/2017
note: It keeps the figures and the section numbers of 1008/2017, except that storey height is now section 10.
