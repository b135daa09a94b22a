standard: EN 1991-1-3
annex: DE
in: DE
from: 2010
