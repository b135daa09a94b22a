standard: CLT design guides
annex: the factors of EN 1995-1-1
in: Eurocode
from: 2002
