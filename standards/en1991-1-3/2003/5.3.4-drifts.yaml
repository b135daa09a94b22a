drift: {input: text, means: "valley, step or obstruction"}
drift_distance: {input: m, means: least distance from the step or obstruction, default: 0 m}
valley_pitch: {input: deg, means: mean pitch of the slopes that meet in the valley}
drift_height: {input: m, means: height of the step or obstruction}
upper_width: {input: m, means: "width of the taller building, across the step"}
lower_width: {input: m, means: "width of the lower roof, across the step"}
lower_area: {input: m2, means: area of the lower roof}
upper_pitch: {input: deg, means: pitch of the upper roof towards the step}
upper_slope_width: {input: m, means: plan width of the upper slope that falls towards the step, default: upper_width}

gamma_snow:
  means: weight of drifted snow
  clause: 5.3.6(1)
  unit: kN/m3
  provenance: secondary
  source: lastutec; ourocode
  value: 2

mu_valley:
  means: shape coefficient at the bottom of a valley
  clause: 5.3.4, Table 5.2
  national: true
  provenance: secondary
  source: Rubel 2018; XC
  by: valley_pitch
  points: {0 deg: 0.8, 30 deg: 1.6, 60 deg: 1.6}

mu_w_most:
  means: upper limit of the wind's part at a step
  clause: 5.3.6(1)
  national: true
  provenance: unconfirmed
  value: 4

mu_w:
  means: the wind's part of the drift at a step
  clause: 5.3.6 (5.8)
  provenance: secondary
  source: lastutec; ourocode
  formula: >-
    max(min((upper_width + lower_width) / (2 * drift_height), gamma_snow * drift_height / s_ground, mu_w_most), 0.8)

l_s_step:
  means: length of the drift at a step
  clause: 5.3.6 (5.9)
  unit: m
  national: true
  provenance: secondary
  source: lastutec; ourocode
  formula: min(max(2 * drift_height, 5 m), 15 m)
# Half the snow of the upper slope lies as a triangle, whose peak is twice its mean.
mu_s:
  means: the part of the drift that slides from the upper roof
  clause: 5.3.6(1)
  provenance: secondary
  source: lastutec
  formula: if(upper_pitch <= 15 deg, 0, 0.8 * upper_slope_width / l_s_step)

mu_step:
  means: shape coefficient at the face of a step
  clause: 5.3.6 (5.7)
  provenance: secondary
  source: lastutec; ourocode
  formula: mu_s + mu_w

l_s_obstruction:
  means: length of the drift at an obstruction
  clause: 6.2 (6.3)
  unit: m
  national: true
  provenance: unconfirmed
  formula: min(max(2 * drift_height, 5 m), 15 m)

mu_obstruction:
  means: shape coefficient at the face of an obstruction
  clause: 6.2 (6.1), (6.2)
  national: true
  provenance: secondary
  source: lastutec
  formula: min(max(gamma_snow * drift_height / s_ground, 0.8), 2)

mu_drift:
  means: shape coefficient where the surface is nearest to the drift's peak
  clause: 5.3.4, 5.3.6, 6.2
  provenance: secondary
  source: lastutec
  by: drift
  table:
    valley: mu_valley
    step: 0.8 + (mu_step - 0.8) * max(1 - drift_distance / l_s_step, 0)
    obstruction: 0.8 + (mu_obstruction - 0.8) * max(1 - drift_distance / l_s_obstruction, 0)
