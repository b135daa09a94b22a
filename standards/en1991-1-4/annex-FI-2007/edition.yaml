standard: EN 1991-1-4
annex: FI 2007
in: FI
from: 2007-11-01
