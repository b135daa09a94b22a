standard: EN 1995-1-2
annex: FI 2017
in: FI
from: 2017-01-01
