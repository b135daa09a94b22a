standard: EN 1997-1
annex: EKS 11
in: SE
from: 2019-07-01
