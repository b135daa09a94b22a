# The slab on the ground of EN ISO 13370. Its U includes the soil, and so goes with the outdoor temperature.

exposed_perimeter: {input: m, means: perimeter of the floor against the outside}
wall_thickness: {input: mm, means: thickness of the walls around the floor}
soil: {input: text, means: the ground under the floor, default: sand}
edge_resistance: {input: m2K/W, means: resistance of the edge insulation}
edge_thickness: {input: mm, means: thickness of the edge insulation}
edge_width: {input: m, means: "width of horizontal edge insulation, or edge_depth of vertical"}
edge_depth: {input: m, means: depth of vertical edge insulation}

soil_counts:
  <<: &slab {clause: EN ISO 13370 9.1, provenance: secondary, source: macquette}
  means: whether the soil counts towards U
  formula: part == "floor_on_ground" and given(exposed_perimeter)

lambda_soil: {<<: *slab, clause: EN ISO 13370 Table 1, means: conductivity of the ground, unit: W/mK, by: soil, table: {clay: 1.5, sand: 2.0, rock: 3.5}}
B_slab: {<<: *slab, means: characteristic size of the floor, unit: m, formula: 2 * part_area / exposed_perimeter}
d_t: {<<: *slab, means: equivalent thickness of the floor, unit: m, formula: wall_thickness + lambda_soil / U_layers}

U_bare_slab:
  <<: *slab
  means: transmittance without edge insulation
  unit: W/m2K
  formula: if(d_t < B_slab, 2 * lambda_soil / (pi * B_slab + d_t) * ln(pi * B_slab / d_t + 1), lambda_soil / (0.457 * B_slab + d_t))

D_edge: {<<: &edge {<<: *slab, clause: EN ISO 13370 Annex B}, means: effective width of the edge insulation, unit: m, formula: "if(given(edge_depth), 2 * edge_depth, edge_width)"}
d_edge: {<<: *edge, means: equivalent thickness that it adds, unit: m, formula: edge_resistance * lambda_soil - edge_thickness}
psi_edge:
  <<: *edge
  means: linear transmittance of the edge insulation
  unit: W/mK
  formula: if(given(edge_resistance), -lambda_soil / pi * (ln(D_edge / d_t + 1) - ln(D_edge / (d_t + d_edge) + 1)), 0)

U_slab: {<<: *slab, means: transmittance of the floor and the soil, unit: W/m2K, formula: U_bare_slab + 2 * psi_edge / B_slab}
