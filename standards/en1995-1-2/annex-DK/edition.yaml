standard: EN 1995-1-2
annex: DK
in: DK
from: 2010
