standard: EN 1991-1-1
annex: NO
in: NO
from: 2010
