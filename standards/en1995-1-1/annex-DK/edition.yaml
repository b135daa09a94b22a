standard: EN 1995-1-1
annex: DK
in: DK
from: 2010
