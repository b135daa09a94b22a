# This fits the impact of a fast flow. A slow, wet flow or a deposit lasts longer.
"duration_class[avalanche]": {value: instantaneous, provenance: secondary, source: Azimi 2019}
