# What findings are about. A project can put any of these out of scope, with a reason.
strength: {means: resistance of cross-sections and bearings}
buckling: {means: column and lateral buckling of members}
serviceability: {means: "deflection, vibration, drift and comfort"}
deflection: {means: deflection of beams and floors, part_of: serviceability}
vibration: {means: vibration of floors, part_of: serviceability}
drift: {means: sway of the building, part_of: serviceability}
comfort: {means: acceleration in wind, part_of: serviceability}
loads: {means: the loads that the design assumes}
combinations: {means: whether the designer's combinations cover what the code asks}
stability: {means: "bracing, overturning, sliding and uplift of the building"}
joints: {means: "joints, anchorages and supports"}
fire: {means: fire safety and fire resistance}
foundations: {means: footings and the ground}
robustness: {means: disproportionate collapse}
other_materials: {means: members that are not of timber}
energy: {means: energy performance}
moisture: {means: condensation and drying}
acoustics: {means: sound insulation}
earthquake: {means: seismic design}
layout: {means: "rooms, openings, access and transport"}
