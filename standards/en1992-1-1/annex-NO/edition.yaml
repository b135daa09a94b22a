standard: EN 1992-1-1
annex: NO
in: NO
from: 2010
