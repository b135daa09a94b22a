# The regulation has no binding figure. These are a handbook's; a wall is given the limits of a roof.
limits_are: {value: advice, provenance: unconfirmed}
limits_from: {value: a Swedish handbook, provenance: secondary, source: MAB-CALC}
ratio_inst: {by: limits_for, table: {floor: 500, "roof, purlin, wall": 375, industrial_roof: 300}, provenance: secondary, source: MAB-CALC}
ratio_net_fin: {by: limits_for, table: {"floor, roof, purlin, wall": 300, industrial_roof: 250}, provenance: secondary, source: MAB-CALC}
ratio_fin: {value: 0, provenance: unconfirmed}

f_1_least: {value: 8 Hz, provenance: secondary, source: MAB-CALC}
vibration_a: {not_found: This value of the annex was not found}
vibration_b: {not_found: This value of the annex was not found}
