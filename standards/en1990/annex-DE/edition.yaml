standard: EN 1990
annex: DE
in: DE
from: 2010
