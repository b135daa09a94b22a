U: {input: W/m2K, means: "declared transmittance, or the layers"}
part_area: {input: m2, means: net area of the part}
R_upper: {input: m2K/W, means: upper limit of the total resistance}
R_lower: {input: m2K/W, means: lower limit of the total resistance}
R_clear: {input: m2K/W, means: total resistance between the studs}
R_insulation: {input: m2K/W, means: resistance of the insulation}
d_insulation: {input: mm, means: thickness of the insulation}
metal_studs: {input: flag, means: whether metal bridges a layer}
has_air_barrier: {input: flag, means: whether one of its layers is airtight}
ventilated: {input: flag, means: whether it has a well ventilated air layer}
air_voids: {input: number, means: level of the gaps in the insulation, default: 1}
fasteners: {input: 1/m2, means: fasteners through the insulation}
fastener_area: {input: mm2, means: cross-section of one fastener}
fastener_conductivity: {input: W/mK, means: conductivity of the fasteners, default: 50}
fastener_penetration: {input: mm, means: length of a fastener within the insulation}
fastener_loss: {input: W/K, means: loss through one fastener}

R_total:
  <<: &combined {clause: "6.2", provenance: secondary, source: macquette}
  means: total resistance, the mean of its two limits
  unit: m2K/W
  formula: >-
    if(metal_studs or R_upper > 1.5 * R_lower,
    missing("The method for studs does not hold: metal bridges a layer, or its two limits differ by more than half. Declare U."),
    (R_upper + R_lower) / 2)

void_correction:
  <<: &corrections {clause: Annex D, provenance: secondary, source: python-hvac, unit: W/m2K}
  means: correction for gaps, before it is weighted
  by: air_voids
  table: {0: 0, 1: 0.01, 2: 0.04}

delta_U_g: {<<: *corrections, means: correction for gaps in the insulation, formula: void_correction * (R_insulation / R_clear)^2}

delta_U_f:
  <<: *corrections
  means: correction for fasteners
  formula: >-
    if(not given(fasteners), 0, given(fastener_loss), fastener_loss * fasteners,
    0.8 * if(given(fastener_penetration), min(1, fastener_penetration / d_insulation), 1)
    * fastener_conductivity * fastener_area * fasteners / d_insulation * (R_insulation / R_clear)^2)

# Corrections under 3 % may be left out; here they always count.
U_layers: {<<: *combined, clause: "7", means: corrected transmittance of the layers, unit: W/m2K, formula: 1 / R_total + delta_U_g + delta_U_f}

U_calculated:
  <<: *combined
  clause: "7"
  means: transmittance from the layers; of a floor on the ground, with the soil
  unit: W/m2K
  formula: if(soil_counts, U_slab, U_layers)

U_part:
  <<: *combined
  clause: "7"
  means: "transmittance of the part: as declared, or else calculated"
  unit: W/m2K
  formula: if(given(U) or not given(R_upper) and not given(R_insulation), U, U_calculated)

conductance: {<<: *combined, clause: "7", means: heat loss per kelvin, unit: W/K, formula: U_part * part_area}
