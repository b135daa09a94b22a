# What a whole building needs. Each is met once any rule that covers it has spoken.

stability:
  title: Stability of the building
  of: Building
  topic: stability
  clause: "7.2.1"
  supply: Describe the storeys and bracing walls, and the wind and earthquake of the site, or put stability out of scope with a reason.

joints:
  title: Joints and supports
  of: Building
  topic: joints
  clause: "7.2.2"
  supply: Describe the joints, or put joints out of scope with a reason.

fire:
  title: Resistance to fire
  of: Building
  topic: fire
  clause: "4.2.4"
  supply: Charring to AS/NZS 1720.4 is not encoded. Check fire by other means, and put it out of scope with that reason.

foundations:
  title: Footings
  of: Building
  topic: foundations
  clause: "7.2.2"
  supply: Footings are not checked under this basis. Check them by other means, and put foundations out of scope with that reason.

robustness:
  title: Robustness
  of: Building
  topic: robustness
  clause: "6.2"
  supply: Name the design of the ties under evidence, or put robustness out of scope with a reason.
