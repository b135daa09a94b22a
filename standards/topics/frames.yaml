bracing_across: {means: bracing at right angles to the frames, part_of: stability}
uplift: {means: supports of beams and trusses that lift, part_of: joints}
load_patterns: {means: loads on only a part of a truss or frame, part_of: loads}
