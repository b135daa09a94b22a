"8-14 §, 16-17 §": Flood levels, fills, leaks, moisture management on site and drainage.
"19 §, 21-23 §, 26 §, 28-29 §": Ventilation of crawl spaces, waterproofing below the ground, roof falls and wet rooms.
