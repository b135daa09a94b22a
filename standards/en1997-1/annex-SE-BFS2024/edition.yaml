standard: EN 1997-1
annex: BFS 2024:6
in: SE
from: 2025-07-01
