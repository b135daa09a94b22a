standard: EN 1991-1-4
annex: EKS 11
in: SE
from: 2019-07-01
