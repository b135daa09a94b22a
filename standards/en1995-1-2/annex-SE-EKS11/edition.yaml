standard: EN 1995-1-2
annex: EKS 11
in: SE
from: 2019-07-01
