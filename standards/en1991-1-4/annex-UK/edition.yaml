standard: EN 1991-1-4
annex: UK
in: UK
from: 2010
