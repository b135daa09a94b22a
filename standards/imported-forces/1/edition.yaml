standard: Imported forces
edition: "1"
title: What an analysis program's export must show before a member can pass
in: [Eurocode, AU]
from: 2002
