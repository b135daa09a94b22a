standard: EN 1995-1-2
annex: BFS 2024:6
in: SE
from: 2025-07-01
