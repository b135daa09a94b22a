standard: EN 1991-1-1
annex: DE
in: DE
from: 2010
