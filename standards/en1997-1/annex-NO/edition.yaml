standard: EN 1997-1
annex: NO
in: NO
from: 2010
