# Loss of equilibrium is for the standard on combinations to judge. These hold it to that.

overturning:
  title: Overturning
  of: Overturning
  topic: stability
  clause: "3"
  supply: No rule of this basis checks it. Check it by other means.

top_module:
  title: Uplift and tipping of the top module
  of: TopModule
  topic: stability
  clause: "4"
  supply: No rule of this basis checks it. Check it by other means.
