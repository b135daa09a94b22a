jurisdiction: UK
name: United Kingdom
adopts: [Eurocode]
