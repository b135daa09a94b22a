standard: EN 1990
annex: FI 2007
in: FI
from: 2007-11-01
