importance_level: {input: number, means: "importance level 1 to 4, at the top of the project file"}
wind_region: {input: text, means: "wind region, under site"}

# For buildings the National Construction Code sets these, and differs from Table F2 for level 4. The longer is taken.
return_period_wind:
  means: return period in years of the ultimate wind, for a 50-year life
  clause: Table F2
  provenance: secondary
  source: Constratum
  by: importance_level
  table:
    1: {value: 'if(one_of(wind_region, "C", "D"), 200, 100)', provenance: unconfirmed}
    2: 500
    3: 1000
    4: 2500

return_period_earthquake:
  means: return period in years of the design earthquake, for a 50-year life
  clause: Table F2
  provenance: secondary
  source: Constratum
  by: importance_level
  table: {1: 250, 2: 500, 3: 1000, 4: 2500}

return_period_service:
  means: return period in years of the service wind
  clause: Appendix C
  provenance: secondary
  source: 3x3haus
  value: 25
