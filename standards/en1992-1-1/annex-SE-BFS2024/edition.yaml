standard: EN 1992-1-1
annex: BFS 2024:6
in: SE
from: 2025-07-01
