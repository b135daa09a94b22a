most_lowered_share: {means: share of a room that may be lower, value: 20, provenance: secondary, source: Finlex 631/2024}
least_storey_height: {clause: 10 §, value: 3, provenance: secondary, source: Finlex 631/2024}
