standard: EN 1990
annex: DK
in: DK
from: 2010
