building_class: {input: number, means: "class of the building, under evidence"}
storeys: {input: number, means: "number of storeys, under building"}
height: {input: m, means: "height of the building, under building"}
smoke_alarms_to_standard: {input: flag, means: "whether smoke alarms to AS 3786 are fitted, under evidence"}
smoke_alarms_hard_wired: {input: flag, means: "whether they are hard-wired with a battery backup, under evidence"}
smoke_alarms_interconnected: {input: flag, means: "whether they are interconnected, under evidence"}
timber_fire_protected: {input: flag, means: "whether the timber is lined with fire-rated board, under evidence"}
sprinklers: {input: flag, means: "whether the building is sprinklered throughout, under evidence"}
entry_doors_fire_resisting: {input: flag, means: "whether the entry doors of the units resist fire, under evidence"}
combustible_cladding: {input: flag, means: "whether the outer walls have combustible cladding, under evidence"}
airborne_rating: {input: number, means: "least Rw + Ctr between units in dB, under evidence"}
impact_rating: {input: number, means: "largest Ln,w of the floors between units in dB, under evidence"}
daylight_sensor: {input: flag, means: "whether a daylight sensor controls the outside lights, under evidence"}
outside_light_efficacy: {input: number, means: "efficacy of the outside lights in lm/W, under evidence"}
mechanical_exhaust: {input: flag, means: "whether the exhaust fans are mechanical, under evidence"}
backdraught_dampers: {input: flag, means: "whether bathroom fans have backdraught dampers, under evidence"}
led_lamps: {input: flag, means: "whether the lamps are LEDs, under evidence"}
dimmers: {input: flag, means: "whether bedrooms and living areas have dimmers, under evidence"}
outlets_reachable: {input: flag, means: "whether the outlets of appliances can be reached, under evidence"}
switch_height: {input: mm, means: "height of the switches above the floor, under evidence"}
wall_light_height: {input: mm, means: "height of the wall lights above the floor, under evidence"}
ceiling_support_spacing: {input: mm, means: "spacing of the supports of plasterboard ceilings, under evidence"}
timber_waterproofed: {input: flag, means: "whether the timber is kept from water, under evidence"}
stainless_below_dpc: {input: flag, means: "whether cladding rails below the damp-proof course are stainless, under evidence"}
design_life: {input: years, means: "design life, under evidence"}
suppliers_wind_certificates: {input: flag, means: "whether louvres, cladding and roof trusses have wind certificates, under evidence"}
modular: {input: flag, means: "whether the building is made of modules, under evidence"}
lifting_designed: {input: flag, means: "whether the modules are designed for lifting and transport, under evidence"}

residential:
  means: whether the building has dwellings or sleeping units above or beside each other
  clause: A6
  provenance: unconfirmed
  formula: one_of(building_class, 2, 3)

construction_type:
  means: type of fire-resisting construction
  clause: Table C1.1
  unit: text
  provenance: unconfirmed
  formula: if(building_class == 1 or building_class == 10, "none", residential or building_class == 9, if(storeys >= 3, "A", storeys == 2, "B", "C"), storeys >= 4, "A", storeys == 3, "B", "C")

non_combustible_type:
  means: whether the type of construction restricts combustible elements
  clause: C1.9
  provenance: unconfirmed
  formula: one_of(construction_type, "A", "B")

protected_timber_height:
  means: greatest effective height for fire-protected timber
  clause: C1.13
  unit: m
  provenance: unconfirmed
  value: 25 m

least_airborne_rating:
  means: least Rw + Ctr between units, in dB
  clause: F5.4, F5.5
  provenance: unconfirmed
  value: 50

largest_impact_rating:
  means: largest Ln,w of a floor between units, in dB
  clause: F5.4
  provenance: unconfirmed
  value: 62

least_efficacy:
  means: least efficacy of outside lights without a daylight sensor, in lm/W
  clause: J6.5
  provenance: secondary
  source: 3x3haus
  value: 40

largest_ceiling_spacing:
  means: largest spacing of the supports of a plasterboard ceiling
  clause: Specification
  unit: mm
  provenance: secondary
  source: 3x3haus
  value: 600 mm

usual_switch_height:
  means: height of switches
  clause: Specification
  unit: mm
  provenance: secondary
  source: 3x3haus
  value: 1200 mm

usual_wall_light_height:
  means: height of wall lights
  clause: Specification
  unit: mm
  provenance: secondary
  source: 3x3haus
  value: 1800 mm

assumed_design_life:
  means: design life for which the actions are derived
  clause: B1.2
  unit: years
  provenance: unconfirmed
  value: 50 years
