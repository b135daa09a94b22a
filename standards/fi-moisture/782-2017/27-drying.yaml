# The decree names no method. This one, from a course text, sets steady diffusion on a winter day against what the air
# in one ventilation channel carries away.

indoor_temperature: {input: degC, means: "indoor temperature, under moisture"}
indoor_humidity: {input: "%", means: "indoor relative humidity, under moisture"}
outdoor_temperature: {input: degC, means: "outdoor temperature, under moisture"}
outdoor_humidity: {input: "%", means: "outdoor relative humidity, under moisture"}
gap_temperature: {input: degC, means: "temperature in the gap, under moisture"}
gap_humidity: {input: "%", means: "relative humidity in the gap, under moisture"}
gap_depth: {input: mm, means: depth of the channel}
gap_width: {input: m, means: width of the channel}
gap_length: {input: m, means: length of the channel}
gap_air_speed: {input: m/s, means: speed of the air in the channel}

v_sat:
  <<: &course {clause: 27 §, provenance: secondary, source: Rubel 2018}
  means: vapour content of saturated air
  unit: g/m3
  by: theta
  table: saturation.csv
  interpolate: [theta]

v_indoor: {<<: *course, means: indoor vapour content, unit: g/m3, formula: indoor_humidity * v_sat(theta = indoor_temperature)}
v_outdoor: {<<: *course, means: outdoor vapour content, unit: g/m3, formula: outdoor_humidity * v_sat(theta = outdoor_temperature)}
v_gap: {<<: *course, means: vapour content of the air that leaves the gap, unit: g/m3, formula: gap_humidity * v_sat(theta = gap_temperature)}
Z_total: {<<: *course, means: vapour resistance from the indoor air to the gap, unit: s/m, formula: total_s_d / air_diffusivity}
vapour_flow: {<<: *course, means: vapour that diffuses into the gap, unit: g/(m2 day), formula: (v_indoor - v_outdoor) / Z_total}
channel_drying: {<<: *course, means: vapour that one channel carries away, unit: g/day, formula: gap_air_speed * gap_depth * gap_width * (v_gap - v_outdoor)}
gap_drying: {<<: *course, means: that drying per area served, unit: g/(m2 day), formula: channel_drying / (gap_width * gap_length)}
