standard: EN 1992-1-1
annex: EKS 11
in: SE
from: 2019-07-01
