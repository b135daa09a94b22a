standard: EN 1995-1-2
annex: DE
in: DE
from: 2010
