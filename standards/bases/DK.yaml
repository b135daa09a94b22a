jurisdiction: DK
name: Denmark
adopts: [Eurocode]
