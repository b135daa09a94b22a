standard: EN 1991-1-3
annex: UK
in: UK
from: 2010
