# No standard has factors for an avalanche. As a variable action it takes those recommended for wind.
"one_at_a_time[avalanche]": {value: true, provenance: unconfirmed}
"psi_0[avalanche]": {value: 0.6, provenance: secondary, source: Azimi 2019}
"psi_1[avalanche]": {value: 0.2, provenance: secondary, source: Azimi 2019}
"psi_2[avalanche]": {value: 0, provenance: secondary, source: Azimi 2019}
