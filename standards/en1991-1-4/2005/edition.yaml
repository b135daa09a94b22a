standard: EN 1991-1-4
edition: 2005+A1
title: Wind actions
in: Eurocode
from: 2005
role: wind
