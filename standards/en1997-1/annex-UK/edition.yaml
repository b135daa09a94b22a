standard: EN 1997-1
annex: UK
in: UK
from: 2010
