standard: EN 1991-1-3
annex: NO
in: NO
from: 2010
