standard: EN 1992-1-1
annex: DE
in: DE
from: 2010
