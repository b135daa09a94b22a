jurisdiction: DE
name: Germany
adopts: [Eurocode]
