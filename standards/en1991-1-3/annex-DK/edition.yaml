standard: EN 1991-1-3
annex: DK
in: DK
from: 2010
