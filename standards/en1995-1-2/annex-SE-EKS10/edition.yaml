standard: EN 1995-1-2
annex: EKS 10
in: SE
from: 2016-01-01
extends: EKS 11
inherits_unconfirmed: true
note: EKS 10 is known only by its differences from EKS 11.
