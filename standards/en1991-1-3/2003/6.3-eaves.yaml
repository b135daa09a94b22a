guard_spacing: {input: m, means: plan distance from a snow guard to the next or to the ridge}

gamma_overhang:
  means: weight of overhanging snow
  clause: 6.3(2)
  unit: kN/m3
  provenance: secondary
  source: DesignForms
  value: 3

snow_depth:
  means: depth of the snow on the roof
  clause: 6.3(2)
  unit: m
  provenance: secondary
  source: DesignForms
  formula: s_roof / gamma_overhang

k_overhang:
  means: factor for the irregular shape of overhanging snow
  clause: 6.3(2)
  provenance: secondary
  source: DesignForms
  takes: {snow_depth: m, gamma_overhang: kN/m3}
  formula: min(3 / snow_depth, snow_depth * gamma_overhang)

s_e:
  means: load of snow that overhangs the eaves
  clause: 6.3 (6.4)
  unit: kN/m
  provenance: secondary
  source: DesignForms
  formula: if(s_roof == 0, 0, k_overhang * s_roof^2 / gamma_overhang)

F_guard:
  means: force on a snow guard
  clause: 6.4 (6.5)
  unit: kN/m
  provenance: unconfirmed
  formula: s_roof * guard_spacing * sin(snow_pitch)
