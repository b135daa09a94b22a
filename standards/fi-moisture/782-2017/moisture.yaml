joints_sealed: {input: flag, means: "whether the barriers are tight at joints and penetrations, under moisture"}
gaps_fully_ventilated: {input: flag, means: "whether ventilation gaps have no closed pockets, under moisture"}
drying_measured: {input: flag, means: "whether structures are measured to be dry before they are covered, under moisture"}
floor_above_ground: {input: m, means: height of the floor above the ground outside}
crawl_space_height: {input: m, means: mean height of the crawl space}

envelope_tight: {<<: &law {provenance: secondary, source: Finlex 782/2017}, clause: 6 §, means: whether the envelope is tight, formula: joints_sealed}
gaps_open: {<<: *law, clause: 7 §, means: whether air flows through the whole of each gap, formula: gaps_fully_ventilated}
dry_before_covering: {<<: *law, clause: 15 §, means: whether structures dry before they are covered, formula: drying_measured}
least_floor_level: {<<: *law, clause: 18 §, means: least height of a floor on the ground above the ground outside, unit: m, value: 0.3}
least_crawl_space: {<<: *law, clause: 20 §, means: least mean height of a crawl space, unit: m, value: 0.8}
