standard: EN 1990
annex: UK
in: UK
from: 2010
