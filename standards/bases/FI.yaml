jurisdiction: FI
name: Finland
adopts: [Eurocode]
