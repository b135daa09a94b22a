standard: EN 1997-1
annex: FI 2017
in: FI
from: 2017-01-01
extends: FI 2007
inherits_unconfirmed: true
