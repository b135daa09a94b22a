standard: EN 1995-1-2
annex: NO
in: NO
from: 2010
