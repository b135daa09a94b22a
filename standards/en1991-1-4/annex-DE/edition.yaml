standard: EN 1991-1-4
annex: DE
in: DE
from: 2010
