standard: EN 1991-1-1
annex: DK
in: DK
from: 2010
