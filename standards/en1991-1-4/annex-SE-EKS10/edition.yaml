standard: EN 1991-1-4
annex: EKS 10
in: SE
from: 2016-01-01
extends: EKS 11
inherits_unconfirmed: true
note: EKS 10 is known only by its differences from EKS 11.
