jurisdiction: SE
name: Sweden
adopts: [Eurocode]
