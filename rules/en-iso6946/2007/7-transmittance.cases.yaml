shared: {basis: FI@2019-01-01}
cases:
  - name: Studs, corrections and air layers
    source: "Model-recomputed: plain 1 / 5.17; studs 2 / (4.299 + 4.252); gaps + 0.01 (5 / 5.17)^2; fasteners + 0.8 x 50 x 4 x 12.5e-6 / 0.2 x (5 / 5.17)^2; ventilated 1 / 5.26; closed 1 / 5.55; half open 1 / 5.405"
    envelope:
      - {id: plain, part: wall, area: 10 m2, air_voids: 0,
         layers: [{material: mineral_wool, thickness: 200 mm, conductivity: 0.04 W/mK}]}
      - {id: studs, part: wall, area: 10 m2, air_voids: 0,
         layers: [{material: mineral_wool, thickness: 200 mm, conductivity: 0.04 W/mK, stud_share: 10 %}]}
      - {id: gaps, part: wall, area: 10 m2, air_voids: 1,
         layers: [{material: mineral_wool, thickness: 200 mm, conductivity: 0.04 W/mK}]}
      - {id: ties, part: wall, area: 10 m2, air_voids: 0, fasteners: 4 1/m2, fastener_area: 12.5 mm2,
         layers: [{material: mineral_wool, thickness: 200 mm, conductivity: 0.04 W/mK}]}
      - {id: closed, part: wall, area: 10 m2, air_voids: 0,
         layers: [{material: mineral_wool, thickness: 200 mm, conductivity: 0.04 W/mK}, {material: air, thickness: 25 mm, openings: 500 mm2/m}, {material: softwood, thickness: 26 mm}]}
      - {id: half, part: wall, area: 10 m2, air_voids: 0,
         layers: [{material: mineral_wool, thickness: 200 mm, conductivity: 0.04 W/mK}, {material: air, thickness: 25 mm, openings: 1000 mm2/m}, {material: softwood, thickness: 26 mm}]}
      - {id: open, part: wall, area: 10 m2, air_voids: 0,
         layers: [{material: mineral_wool, thickness: 200 mm, conductivity: 0.04 W/mK}, {material: air, thickness: 25 mm, openings: 1500 mm2/m}, {material: softwood, thickness: 26 mm}]}
    expect:
      - {element: envelope/plain, rule: U-value from the layers, value: 0.1934 W/m2K}
      - {element: envelope/studs, rule: U-value from the layers, value: 0.2339 W/m2K}
      - {element: envelope/gaps, rule: U-value from the layers, value: 0.2028 W/m2K}
      - {element: envelope/ties, rule: U-value from the layers, value: 0.2028 W/m2K}
      - {element: envelope/closed, rule: U-value from the layers, value: 0.1802 W/m2K}
      - {element: envelope/half, rule: U-value from the layers, value: 0.1850 W/m2K}
      - {element: envelope/open, rule: U-value from the layers, value: 0.1901 W/m2K}
      - {element: envelope/plain, rule: Declared U-value, applies: false}

  - name: A slab on the ground
    source: "Model-recomputed: B = 5 m, d_t = 3.22 m"
    envelope:
      - {id: bare, part: floor_on_ground, area: 100 m2, air_voids: 0, exposed_perimeter: 40 m, wall_thickness: 300 mm,
         layers: [{material: eps, thickness: 50 mm, conductivity: 0.04 W/mK}]}
      - {id: edged, part: floor_on_ground, area: 100 m2, air_voids: 0, exposed_perimeter: 40 m, wall_thickness: 300 mm, edge_resistance: 2 m2K/W, edge_thickness: 70 mm, edge_width: 1 m,
         layers: [{material: eps, thickness: 50 mm, conductivity: 0.04 W/mK}]}
    expect:
      - {element: envelope/bare, rule: U-value from the layers, value: 0.3743 W/m2K}
      - {element: envelope/edged, rule: U-value from the layers, value: 0.3388 W/m2K}

  - name: A declared value is marked, and doubted where the layers give more
    source: "1 / 5.17 = 0.193 against 0.15"
    envelope:
      - {id: wall, part: wall, area: 10 m2, U: 0.15 W/m2K,
         layers: [{material: mineral_wool, thickness: 200 mm, conductivity: 0.04 W/mK}]}
    expect:
      - {element: envelope/wall, rule: Declared U-value, value: 0.15 W/m2K, message: Declared}
      - {element: envelope/wall, rule: Declared U-value against the layers, verdict: WARNING}
      - {element: envelope/wall, rule: U-value from the layers, applies: false}
