standard: EN ISO 13788
annex: FI practice
in: FI
from: 2012
note: Not an annex in law. The outdoor air is the moisture test year Jokioinen 2004, and the indoor air follows RIL 107.
