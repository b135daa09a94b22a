standard: EN 1992-1-1
annex: DK
in: DK
from: 2010
