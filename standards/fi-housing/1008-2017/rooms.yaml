area: {input: m2, means: floor area}
clear_height: {input: m, means: height from floor to ceiling}
lowered_height: {input: m, means: height of the part with a lowered ceiling}
lowered_area: {input: m2, means: area of the part with a lowered ceiling}
glazing: {input: m2, means: clear area of the room's windows}
window_opens: {input: flag, means: whether a window opens}
small_house: {input: flag, means: "whether it is a detached, linked or terraced house", default: false}
student: {input: flag, means: whether it is a student's dwelling with common rooms, default: false}
floor_to_floor: {input: m, means: "height of the storey; or small_house, under building"}
length: {input: m, means: length of the building}
width: {input: m, means: width of the building}
footprint: {input: m2, means: ground that the building covers}
plot_area: {input: m2, means: "area of the plot, under site"}
plot_coverage_limit: {input: "%", means: "share of the plot that the local plan lets be built on, under site"}

least_room_area: {<<: &law {clause: 4 §, provenance: secondary, source: Finlex 1008/2017}, means: least area of a room, unit: m2, value: 7}
least_room_height: {<<: *law, means: least height of a room, unit: m, formula: "if(small_house, 2.4 m, 2.5 m)"}
least_lowered_height: {<<: *law, means: least height of a lowered part, unit: m, value: 2.2}
most_lowered_share: {<<: *law, means: "share of a room that may be lower; the decree says a minor part, and its successor's figure is used", unit: "%", value: 20, provenance: unconfirmed}
least_glazing_share: {<<: *law, clause: 5 §, means: least glazing as a share of the room's area, unit: "%", value: 10}
least_dwelling_area: {<<: *law, clause: 7 §, means: least area of a dwelling, unit: m2, formula: "if(student, 16 m2, 20 m2)"}
least_storey_height: {<<: *law, clause: 11 §, means: least storey height in a block of flats, unit: m, value: 3}
plot_coverage: {<<: *law, clause: local plan, means: share of the plot that is built on, unit: "%", formula: "if(given(footprint), footprint, length * width) / plot_area", source: Rubel 2018}
