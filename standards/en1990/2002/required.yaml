# What a whole building needs. Each is met once any rule that covers it has spoken.

stability:
  title: Stability of the building
  of: Building
  topic: stability
  clause: 6.4.2
  supply: Describe the bracing walls or frames, or put stability out of scope with a reason.

joints:
  title: Joints and supports
  of: Building
  topic: joints
  clause: 2.1
  supply: Describe the joints, or put joints out of scope with a reason.

fire:
  title: Resistance to fire
  of: Building
  topic: fire
  clause: 2.1(3)
  supply: Give the fire resistance that members need, or put fire out of scope with a reason.

foundations:
  title: Foundations
  of: Building
  topic: foundations
  clause: 6.4.1
  supply: Describe the footings, or put foundations out of scope with a reason.

robustness:
  title: Robustness
  of: Building
  topic: robustness
  clause: 2.1(4)
  supply: Check robustness by other means, and put it out of scope with that reason.
