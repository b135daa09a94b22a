shared:
  basis: AU@2020-03-01
  building: {storeys: 4, height: 14 m}
cases:
  - name: Everything is declared, at the limits
    source: "The rule as it is worded; no number is involved"
    evidence:
      building_class: 2
      modular: true
      smoke_alarms_to_standard: true
      smoke_alarms_hard_wired: true
      smoke_alarms_interconnected: true
      timber_fire_protected: true
      sprinklers: true
      entry_doors_fire_resisting: true
      daylight_sensor: true
      mechanical_exhaust: true
      backdraught_dampers: true
      led_lamps: true
      dimmers: true
      outlets_reachable: true
      timber_waterproofed: true
      stainless_below_dpc: true
      suppliers_wind_certificates: true
      lifting_designed: true
      combustible_cladding: false
      airborne_rating: 50
      impact_rating: 62
      ceiling_support_spacing: 600 mm
      design_life: 50 years
    expect:
      - {element: building/evidence, rule: Smoke alarms, verdict: PASS}
      - {element: building/evidence, rule: Fire-protected timber, verdict: PASS}
      - {element: building/evidence, rule: Entry doors resist fire, verdict: PASS}
      - {element: building/evidence, rule: Sound insulation between units, verdict: PASS}
      - {element: building/evidence, rule: Outside lights, verdict: PASS}
      - {element: building/evidence, rule: Exhaust fans, verdict: PASS}
      - {element: building/evidence, rule: Ceiling supports, verdict: PASS}
      - {element: building/evidence, rule: Protection from water, verdict: PASS}
      - {element: building/evidence, rule: Suppliers' wind certificates, verdict: PASS}
      - {element: building/evidence, rule: Lifting of modules, verdict: PASS}
      - {element: building/evidence, rule: Combustible cladding, applies: false}
      - {element: building/evidence, rule: Design life, applies: false}

  - name: Everything falls short
    source: "The rule as it is worded; no number is involved"
    evidence:
      building_class: 2
      modular: true
      smoke_alarms_to_standard: false
      smoke_alarms_hard_wired: false
      smoke_alarms_interconnected: false
      timber_fire_protected: false
      sprinklers: false
      entry_doors_fire_resisting: false
      daylight_sensor: false
      mechanical_exhaust: false
      backdraught_dampers: false
      led_lamps: false
      dimmers: false
      outlets_reachable: false
      timber_waterproofed: false
      stainless_below_dpc: false
      suppliers_wind_certificates: false
      lifting_designed: false
      combustible_cladding: true
      airborne_rating: 50
      impact_rating: 63
      outside_light_efficacy: 39
      ceiling_support_spacing: 601 mm
      design_life: 60 years
      switch_height: 1400 mm
      wall_light_height: 1800 mm
    expect:
      - {element: building/evidence, rule: Smoke alarms, verdict: FAIL}
      - {element: building/evidence, rule: Fire-protected timber, verdict: FAIL}
      - {element: building/evidence, rule: Entry doors resist fire, verdict: FAIL}
      - {element: building/evidence, rule: Sound insulation between units, verdict: FAIL}
      - {element: building/evidence, rule: Outside lights, verdict: FAIL}
      - {element: building/evidence, rule: Exhaust fans, verdict: FAIL}
      - {element: building/evidence, rule: Ceiling supports, verdict: FAIL}
      - {element: building/evidence, rule: Protection from water, verdict: FAIL}
      - {element: building/evidence, rule: Suppliers' wind certificates, verdict: FAIL}
      - {element: building/evidence, rule: Lifting of modules, verdict: FAIL}
      - {element: building/evidence, rule: Combustible cladding, verdict: NOT_CHECKED}
      - {element: building/evidence, rule: Design life, verdict: NOT_CHECKED}
      - {element: building/evidence, rule: "Lamps, dimmers and outlets", verdict: WARNING}
      - {element: building/evidence, rule: Heights of switches and lights, verdict: WARNING}

  - name: What is not declared is not checked
    source: "The rule as it is worded; no number is involved"
    evidence: {building_class: 2}
    expect:
      - {element: building/evidence, rule: Smoke alarms, verdict: NOT_CHECKED}
      - {element: building/evidence, rule: Fire-protected timber, verdict: NOT_CHECKED}
      - {element: building/evidence, rule: Entry doors resist fire, verdict: NOT_CHECKED}
      - {element: building/evidence, rule: Sound insulation between units, verdict: NOT_CHECKED}
      - {element: building/evidence, rule: Outside lights, verdict: NOT_CHECKED}
      - {element: building/evidence, rule: Exhaust fans, verdict: NOT_CHECKED}
      - {element: building/evidence, rule: Ceiling supports, verdict: NOT_CHECKED}
      - {element: building/evidence, rule: Protection from water, verdict: NOT_CHECKED}
      - {element: building/evidence, rule: Suppliers' wind certificates, verdict: NOT_CHECKED}
      - {element: building/evidence, rule: Lifting of modules, verdict: NOT_CHECKED}

  - name: A small office needs less
    source: "The rule as it is worded; no number is involved"
    building: {storeys: 2}
    evidence: {building_class: 5, modular: false}
    expect:
      - {element: building/evidence, rule: Smoke alarms, applies: false}
      - {element: building/evidence, rule: Fire-protected timber, applies: false}
      - {element: building/evidence, rule: Entry doors resist fire, applies: false}
      - {element: building/evidence, rule: Sound insulation between units, applies: false}
      - {element: building/evidence, rule: Lifting of modules, applies: false}

  - name: Windows
    source: "The schedule of 3x3haus, where W11 is 150 mm out"
    joinery:
      - {id: W11, openable: true, opening_height: 1500 mm, sill: 1030 mm, head: 2680 mm, drop: 3.4 m, restricted: false}
      - {id: high, openable: true, sill: 1700 mm}
      - {id: unknown, openable: true, sill: 900 mm}
    expect:
      - {element: W11, rule: Schedule of doors and windows adds up, verdict: WARNING, message: 150 mm}
      - {element: W11, rule: Protection of an openable window, verdict: FAIL}
      - {element: high, rule: Protection of an openable window, verdict: PASS}
      - {element: unknown, rule: Protection of an openable window, verdict: NOT_CHECKED}
