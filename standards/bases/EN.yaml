jurisdiction: EN
name: Eurocodes with their recommended values
adopts: [Eurocode]
recommended_values: true
