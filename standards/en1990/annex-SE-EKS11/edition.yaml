standard: EN 1990
annex: EKS 11
in: SE
from: 2019-07-01
