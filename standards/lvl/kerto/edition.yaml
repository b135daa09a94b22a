standard: LVL products
edition: "Kerto"
title: Values declared by Metsä Wood
in: Eurocode
from: 2004
role: timber grades
note: Check LVL values against the maker's current declaration.
