standard: EN 1997-1
annex: FI 2007
in: FI
from: 2007-11-01
