dominant_opening_ratio: {input: number, means: openings in the dominant face over those in all others}

dominant_share:
  means: internal pressure over the external pressure at the dominant openings
  clause: 7.2.9(5)
  provenance: secondary
  source: BlackEye
  by: dominant_opening_ratio
  points: {2: 0.75, 3: 0.9}
  outside: nearest

has_dominant_face:
  means: whether one face has at least twice the openings of the rest
  clause: 7.2.9(4)
  provenance: secondary
  source: BlackEye
  formula: given(dominant_opening_ratio) and dominant_opening_ratio >= 2
# The wind may come from any side, so the dominant face is taken as windward for pressure and as zone A for suction.
c_pi:
  means: internal pressure coefficient
  clause: 7.2.9(5), (6)
  signed: true
  provenance: secondary
  source: lastutec; BlackEye
  by: branch
  table:
    pressure: if(has_dominant_face, dominant_share * c_pe_wall(zone = "D", loaded_area = 10 m2, h_over_d = 1), 0.2)
    suction: if(has_dominant_face, dominant_share * c_pe_wall(zone = "A", loaded_area = 10 m2, h_over_d = 1), -0.3)
