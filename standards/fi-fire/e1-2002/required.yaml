fire_safety:
  title: Fire safety of the building
  of: Building
  topic: fire_safety
  clause: "3.1"
  supply: Describe the building under fire_safety, or put fire_safety out of scope with a reason.
