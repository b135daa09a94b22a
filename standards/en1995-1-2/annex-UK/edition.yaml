standard: EN 1995-1-2
annex: UK
in: UK
from: 2010
