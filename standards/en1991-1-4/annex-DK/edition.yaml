standard: EN 1991-1-4
annex: DK
in: DK
from: 2010
