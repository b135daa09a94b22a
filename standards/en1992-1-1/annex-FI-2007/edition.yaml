standard: EN 1992-1-1
annex: FI 2007
in: FI
from: 2007-11-01
