theta_e:
  <<: &year {by: month, provenance: secondary, source: Finnish Meteorological Institute by way of bfty}
  table: {1: -7.5, 2: -5.0, 3: -1.8, 4: 4.9, 5: 9.6, 6: 12.2, 7: 15.5, 8: 15.7, 9: 11.5, 10: 4.8, 11: -0.7, 12: -0.8}

humidity_e:
  <<: *year
  table: {1: 92, 2: 90, 3: 85, 4: 60, 5: 64, 6: 68, 7: 78, 8: 79, 9: 88, 10: 90, 11: 94, 12: 98}

theta_i: {<<: &practice {clause: "4.3", provenance: secondary, source: Laukkarinen glaser}, value: 21}
vapour_excess: {<<: *practice, means: indoor over outdoor vapour content, unit: g/m3, by: theta_e, points: {5 degC: 5, 15 degC: 2}, outside: nearest}
p_i: {<<: *practice, formula: (p_e / (273.15 K + theta_e) + 462 J/kgK * vapour_excess) * (273.15 K + theta_i)}
