standard: EN 1995-1-1
annex: DE
in: DE
from: 2010
