joints_in_fire: {means: fire resistance of joints and supports, part_of: fire}
