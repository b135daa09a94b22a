standard: EN 1991-1-3
annex: EKS 11
in: SE
from: 2019-07-01
