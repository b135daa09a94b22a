material: {input: text, means: material of a layer}
# Its rows are the materials that a layer may name. Where the annex gives a range, the upper end is taken.
gamma_material:
  means: weight of a material
  clause: Annex A
  unit: kN/m3
  provenance: unconfirmed
  by: material
  table:
    concrete: 24
    reinforced_concrete: {value: 25, provenance: secondary, source: Rubel 2018}
    cement_mortar: 23
    gypsum_mortar: 18
    sand: 19
    gravel: 20
    softwood: 5
    softwood_plywood: 5
    birch_plywood: 7
    osb: 7
    particleboard: 8
    hardboard: 10
    softboard: 4
    glass: 25
    steel: 78.5
