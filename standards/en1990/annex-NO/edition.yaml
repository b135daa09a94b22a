standard: EN 1990
annex: NO
in: NO
from: 2010
