jurisdiction: NO
name: Norway
adopts: [Eurocode]
