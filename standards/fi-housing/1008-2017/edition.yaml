standard: FI housing
edition: 1008/2017
title: Decree on dwellings, accommodation and workspaces
in: FI
role: room sizes
from: 2018-01-01
