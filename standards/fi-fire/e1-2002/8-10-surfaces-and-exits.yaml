walls_required:
  <<: &recalled {clause: Table 8.2.2, provenance: unconfirmed}
  means: class required of the walls
  unit: text
  by: [space, table_class]
  table:
    dwellings: {"P1, P3": "D-s2,d2", P2: "B-s1,d0"}
    exit: {P1: "A2-s1,d0", P3: "B-s1,d0"}
ceilings_required: {<<: *recalled, means: class required of the ceilings, unit: text, formula: walls_required}

roof_covering_required: {clause: "8.4", means: class required of the roof covering, unit: text, value: BROOF(t2), provenance: secondary, source: Rubel 2018}

safe_distance: {<<: *recalled, clause: 9.1.2, means: distance at which fire spread needs no other limit, unit: m, value: 8}

distance_required:
  <<: *recalled
  clause: 9.1.2
  means: distance required to a building on another plot
  unit: m
  formula: >-
    if(neighbour_distance >= safe_distance or not given(neighbour_protection), safe_distance,
    neighbour_protection == "other", missing("E1 leaves other means of limiting fire spread to judgement. Check them by other means."),
    has_fire_wall, 0, missing("Describe the fire wall under rated_parts."))

longest_route:
  <<: &routes {<<: *recalled, clause: Table 10.2.2, unit: m}
  means: longest route to an exit
  formula: if(exits == 1 or one_of(space, "accommodation", "care", "shop"), 30 m, 45 m)
counted_route: {<<: *routes, means: "the route, with a shared stretch counted twice", formula: "route_length + if(exits == 1, 0, shared_length)"}

exits_suffice:
  <<: *recalled
  clause: "10.3"
  means: whether the exits are enough in number
  formula: exits >= 2 or missing("When E1 accepts a single exit was not established. Check it by other means.")

least_exit_width: {<<: &size {<<: *recalled, clause: "10.4", unit: mm}, means: least width of an exit, value: 1200}
least_exit_height: {<<: *size, means: least height of an exit, value: 2100}
narrow_exit_width:
  <<: *size
  means: least width of the narrowest exit
  formula: if(use_group == "dwellings" and storeys <= 2 or exits > 1 and people <= 60, 900 mm, least_exit_width)
total_width_required:
  <<: *size
  means: width required of all exits together
  formula: if(people <= 120, narrow_exit_width, least_exit_width + 400 mm * ceil((people - 120) / 60))
