standard: EN 1991-1-3
annex: FI 2017
in: FI
from: 2017-01-01
