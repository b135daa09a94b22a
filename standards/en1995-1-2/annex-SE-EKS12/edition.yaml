standard: EN 1995-1-2
annex: EKS 12
in: SE
from: 2022-09-01
until: 2026-06-30
extends: EKS 11
