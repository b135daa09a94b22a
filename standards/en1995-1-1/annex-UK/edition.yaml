standard: EN 1995-1-1
annex: UK
in: UK
from: 2010
