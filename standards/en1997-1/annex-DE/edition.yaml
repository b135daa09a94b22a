standard: EN 1997-1
annex: DE
in: DE
from: 2010
