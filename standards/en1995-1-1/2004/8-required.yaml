# What a joint needs.

joint_shear:
  title: Fasteners in shear
  of: LoadedJoint
  when: F_v != 0
  topic: joints
  clause: "8.2"
  supply: No rule checked it. Restore the rule in the pack.

joint_tension:
  title: Fasteners in tension
  of: LoadedJoint
  when: F_ax > 0
  topic: joints
  clause: 8.3.2
  supply: No rule checked it. Restore the rule in the pack.

hole:
  title: Hole in a member
  of: Hole
  topic: strength
  clause: 5.2
  supply: No rule checked it. Check it by other means.
