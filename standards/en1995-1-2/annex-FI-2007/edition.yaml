standard: EN 1995-1-2
annex: FI 2007
in: FI
from: 2007-11-01
