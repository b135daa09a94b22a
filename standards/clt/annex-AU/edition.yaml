standard: CLT design guides
annex: the factors of AS 1720.1
in: AU
from: 2002
