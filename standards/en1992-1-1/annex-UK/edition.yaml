standard: EN 1992-1-1
annex: UK
in: UK
from: 2010
