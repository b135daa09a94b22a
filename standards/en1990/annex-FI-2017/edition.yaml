standard: EN 1990
annex: FI 2017
in: FI
from: 2017-01-01
extends: FI 2007
