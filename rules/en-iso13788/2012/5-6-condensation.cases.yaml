shared: {basis: FI@2019-01-01}
cases:
  - name: Wool behind a tight board needs a vapour barrier
    source: "Model-recomputed with one condensing plane behind the board: 8297 g/m2 at the peak and 6237 g/m2 left"
    envelope:
      - {id: open, part: wall, area: 10 m2, air_voids: 0,
         layers: [{material: gypsum, thickness: 13 mm}, {material: mineral_wool, thickness: 200 mm, conductivity: 0.04 W/mK}, {material: osb, thickness: 12 mm}, {material: ventilated_air}]}
      - {id: sealed, part: wall, area: 10 m2, air_voids: 0,
         layers: [{material: gypsum, thickness: 13 mm}, {material: polyethylene}, {material: mineral_wool, thickness: 200 mm, conductivity: 0.04 W/mK}, {material: osb, thickness: 12 mm}, {material: ventilated_air}]}
    expect:
      - {element: envelope/open, rule: Condensation within the construction, verdict: WARNING, working: {condensate_peak: 8297}, message: 6237 g}
      - {element: envelope/sealed, rule: Condensation within the construction, message: advice is followed}

  - name: The inner surface stays warm enough up to U = 1.117
    source: "Model-recomputed: the least factor over the year is 0.7206, and (1 - 0.7206) / 0.25 = 1.1177"
    envelope:
      - {id: warm, part: wall, area: 1 m2, U: 1.117 W/m2K}
      - {id: cold, part: wall, area: 1 m2, U: 1.118 W/m2K}
      - {id: pane, part: window, area: 1 m2, U: 2 W/m2K}
    expect:
      - {element: envelope/warm, rule: Surface temperature against mould, message: advice is followed}
      - {element: envelope/cold, rule: Surface temperature against mould, verdict: WARNING}
      - {element: envelope/pane, rule: Surface temperature against mould, applies: false}
      - {element: envelope/warm, rule: Layers are described, verdict: WARNING}
