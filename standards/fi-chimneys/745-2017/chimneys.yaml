build: {input: text, means: how the chimney is made}
heat_input: {input: kW, means: heat input of the fireplaces on one flue}
flue_wall: {input: mm, means: thickness of the masonry wall}
clearance: {input: mm, means: distance to combustible parts}
declared_clearance: {input: mm, means: the clearance that the maker requires}
height_above_roof: {input: m, means: height of the top above the roof covering}
distance_from_ridge: {input: m, means: distance from the ridge along the slope}
roof_covering: {input: text, means: "external fire class of the roof, under fire_safety"}

least_flue_wall:
  <<: &law {provenance: secondary, source: Finlex 745/2017}
  clause: 4 §
  means: least wall of a masonry chimney
  unit: mm
  by: heat_input
  bands: [{to: 60 kW, value: 120}, {above: 60 kW, to: 120 kW, value: 230}]

least_clearance:
  <<: *law
  clause: 6 §
  means: least distance to combustible parts; a thick masonry wall needs only its movement joint
  unit: mm
  by: build
  table:
    masonry: if(given(flue_wall) and flue_wall >= 230 mm and heat_input <= 60 kW, 20 mm, 100 mm)
    metal: 100
    factory_made: {clause: 10 §, formula: declared_clearance}

least_height_at_ridge: {<<: *law, clause: 10 §, means: least height at the ridge, unit: m, formula: 'if(roof_covering == "BROOF(t2)", 0.8 m, 1.5 m)'}

# A height that is too small even at the ridge fails wherever the chimney stands.
least_chimney_height:
  <<: *law
  clause: 10 §
  means: least height above the roof covering
  unit: m
  formula: least_height_at_ridge + 0.1 * if(given(distance_from_ridge), distance_from_ridge, 0)
