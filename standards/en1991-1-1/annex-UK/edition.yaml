standard: EN 1991-1-1
annex: UK
in: UK
from: 2010
