alarm: {input: text, means: "the kind of alarm, under fire_safety"}
basement_depth: {input: m, means: depth of the lowest basement floor below the entrance; 0 m without one}
basement_area: {input: m2, means: area of the lowest basement}
firefighting_lift: {input: flag, means: whether a lift serves the fire brigade}
fire_main: {input: flag, means: whether there is a fire main}

alarm_rank:
  <<: &law {clause: "38 §, Table 12", provenance: secondary, source: Finlex 848/2017}
  means: "the alarm provided: 1 mains smoke alarms, 2 a fire alarm system, 3 one linked to the emergency centre"
  by: alarm
  table: {none: 0, smoke_alarms: 1, fire_alarm: 2, linked: 3}

alarm_rank_required:
  <<: *law
  means: the alarm required, on the same scale
  by: main_use
  table:
    "dwellings, day_care": 1
    "accommodation, nursery_24h": if(occupants <= 50, 1, 3)
    care: if(occupants <= 25, 1, 3)
    nursery: if(occupants <= 150, 1, 2)
    school: if(occupants <= 250, 1, occupants <= 500, 2, 3)
    otherwise: 0

sprinklers_required:
  <<: *law
  clause: 39 §
  means: whether the building must have sprinklers
  formula: tall_P2 and not town_house or table_class == "P1" and storeys > 2 and fire_height > 56 m

lift_required:
  <<: *law
  clause: 41 §
  means: whether the building must have a firefighting lift
  formula: storeys > 8 and top_floor_height > 38 m or basement_depth > 14 m and basement_area > 800 m2

main_required:
  <<: *law
  clause: 43 §
  means: whether the building must have a fire main
  formula: storeys > 2 and top_floor_height > 24 m or basement_depth > 14 m
