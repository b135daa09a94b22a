standard: EN 1991-1-4
annex: NO
in: NO
from: 2010
