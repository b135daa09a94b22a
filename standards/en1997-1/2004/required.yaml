# What a footing needs of the ground.

ground_bearing:
  title: Bearing on the ground
  of: Footing
  topic: foundations
  clause: 6.5.2
  supply: Give its loads, and the soil's friction_angle or presumed_bearing.

settlement:
  title: Settlement
  of: Footing
  topic: foundations
  clause: 6.6.2
  supply: Settlement is not calculated. Give presumed_bearing, with characteristic loads, or check it by other means.
