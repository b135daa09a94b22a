standard: EN 1992-1-1
annex: FI 2017
in: FI
from: 2017-01-01
extends: FI 2007
inherits_unconfirmed: true
