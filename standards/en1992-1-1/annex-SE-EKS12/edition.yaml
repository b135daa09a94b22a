standard: EN 1992-1-1
annex: EKS 12
in: SE
from: 2022-09-01
until: 2026-06-30
extends: EKS 11
