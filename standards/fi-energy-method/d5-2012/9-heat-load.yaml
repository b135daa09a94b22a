design_temperature_difference: {input: K, means: difference between indoors and outdoors}
air_change_rate: {input: 1/h, means: air changes by ventilation}
bridge_allowance: {input: "%", means: share of the conduction that stands for the thermal bridges}

load_walls: {<<: &load {clause: "9", unit: W, provenance: secondary, source: Rubel 2018}, means: heat load of the walls, formula: UA_wall * design_temperature_difference}
load_windows: {<<: *load, means: heat load of the windows, formula: UA_window * design_temperature_difference}
load_doors: {<<: *load, means: heat load of the doors, formula: UA_door * design_temperature_difference}
load_floors: {<<: *load, means: heat load of the floors, formula: UA_floor * design_temperature_difference}
load_roofs: {<<: *load, means: heat load of the roofs, formula: UA_roof * design_temperature_difference}
load_conduction: {<<: *load, means: heat load by conduction, formula: load_walls + load_windows + load_doors + load_floors + load_roofs}
load_bridges: {<<: *load, means: heat load of the thermal bridges, formula: "if(given(bridge_allowance), bridge_allowance * load_conduction, psi_length * design_temperature_difference)"}
load_leakage: {<<: *load, means: heat load by leakage, formula: H_leakage(q50_design = q50_used) * design_temperature_difference}
load_ventilation:
  <<: *load
  means: heat load by ventilation
  formula: air_heat_capacity * if(given(air_change_rate), air_change_rate * volume, outdoor_air * net_area) * (1 - recovery_used) * design_temperature_difference
heat_load: {<<: *load, means: heat load of the building, formula: load_conduction + load_bridges + load_leakage + load_ventilation}
