standard: EN 1997-1
annex: EKS 10
in: SE
from: 2016-01-01
extends: EKS 11
inherits_unconfirmed: true
