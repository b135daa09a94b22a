standard: EN 1995-1-1
annex: NO
in: NO
from: 2010
note: The annex was reissued in 2024. Its contents were not found, and these values may predate it.
