energy:
  title: Energy performance of the building
  of: Building
  topic: energy
  clause: "2.1"
  supply: Describe the building under energy and envelope, or put energy out of scope with a reason.
