standard: EN 1997-1
annex: DK
in: DK
from: 2010
