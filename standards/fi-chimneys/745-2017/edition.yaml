standard: FI chimneys
edition: 745/2017
title: Decree on the structures and fire safety of chimneys
in: FI
from: 2018-01-01
