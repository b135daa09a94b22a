fire_safety: {means: "fire class, compartments, surfaces, facades, exits and equipment", part_of: fire}
