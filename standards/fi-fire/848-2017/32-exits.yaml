room_height: {input: m, means: mean room height, default: 3}
ground_level: {input: flag, means: whether it is on the ground storey with a door to the outside, default: false}
opening_windows: {input: flag, means: whether people can leave by easily opened windows, default: false}
fire_protected_exits: {input: number, means: exits that are at least fire-protected, default: 0}
smoke_protected_exits: {input: number, means: exits that are smoke-protected too, default: 0}
emergency_escape: {input: flag, means: whether there is an emergency escape}
doors_open_outwards: {input: flag, means: whether the doors open in the direction of escape}
top_floor_height: {input: m, means: "height of the top floor above the entrance, under fire_safety"}
smoke_detectors: {input: flag, means: whether the fire alarm system detects smoke, default: false}

route_safeguards:
  <<: &law {clause: "32 §, Table 10", provenance: secondary, source: Finlex 848/2017}
  means: how many of sprinklers and a smoke-detecting alarm system there are
  formula: if(sprinklers, 1, 0) + if(smoke_detectors and one_of(alarm, "fire_alarm", "linked"), 1, 0)

height_share: {<<: *law, means: place within a range of the table, by: room_height, points: {3 m: 0, 10 m: 1}, outside: nearest}

route_row:
  <<: *law
  means: row of Table 10
  unit: text
  formula: >-
    if(exits == 1, "single_exit", space == "care" and sleeping, "care_sleeping",
    one_of(space, "accommodation", "care", "shop"), "short", "other")

longest_route:
  <<: *law
  means: longest route to an exit
  unit: m
  by: [route_row, route_safeguards]
  table:
    single_exit: if(ground_level and opening_windows, 1.2, 1) * 30 m
    care_sleeping: 30
    short: {0: 30, 1: 40 m + height_share * 10 m, 2: 45 m + height_share * 15 m}
    other: {0: 45, 1: 50 m + height_share * 10 m, 2: 60 m + height_share * 10 m}

counted_route: {<<: *law, means: "the route, with a shared stretch counted twice", unit: m, formula: "route_length + if(exits == 1, 0, shared_length)"}

one_exit_use:
  <<: &exits {<<: *law, clause: "33 §, Table 11"}
  means: whether it is a dwelling or a small workplace
  formula: space == "dwellings" or space == "workplace" and area < 300 m2

exits_suffice:
  <<: *exits
  means: whether the exits are enough in number and kind
  by: top_floor_height
  bands:
    - to: 24 m
      formula: >-
        exits >= 2 or (one_exit_use or space_group == "industrial" and area < 300 m2)
        and (emergency_escape or fire_protected_exits >= 1 and sprinklers) or one_exit_at_ground
    - {above: 24 m, to: 38 m, formula: fire_protected_exits >= 2 or one_exit_use and sprinklers and fire_protected_exits >= 1}
    - {above: 38 m, to: 52 m, formula: fire_protected_exits >= 2 or one_exit_use and sprinklers and smoke_protected_exits >= 1}
    - {above: 52 m, formula: fire_protected_exits >= 2 and smoke_protected_exits >= 1 and sprinklers}

one_exit_at_ground:
  <<: *exits
  means: whether one exit may serve on the ground storey
  formula: >-
    ground_level and if(space == "care", people <= 10, one_of(space_group, "assembly", "accommodation"),
    missing("One exit may serve a small unit on the ground storey, and the decree does not say what is small. Judge it by other means."), false)

least_exit_width: {<<: &size {<<: *law, clause: 34 §, unit: mm}, means: least width of an exit, value: 1200}
least_exit_height: {<<: *size, means: least height of an exit, value: 2100}
narrow_exit_width:
  <<: *size
  means: least width of the narrowest exit
  formula: if(use_group == "dwellings" and storeys <= 2 or exits > 1 and people <= 60, 900 mm, least_exit_width)

# That a part of a further 60 people counts in full is a reading.
total_width_required:
  <<: *size
  means: width required of all exits together
  formula: if(people <= 120, narrow_exit_width, least_exit_width + 400 mm * ceil((people - 120) / 60))
