# What a member needs. Each must be reached by a rule that covers it, or be out of scope.

tension:
  title: Tension
  of: LoadedMember
  when: N > 0
  topic: strength
  clause: 6.1.2
  supply: No rule checked it. Restore the rule in the pack.

compression:
  title: Compression
  of: LoadedMember
  when: N < 0
  topic: strength
  clause: 6.1.4
  supply: No rule checked it. Restore the rule in the pack.

bending:
  title: Bending
  of: LoadedMember
  when: My != 0 or Mz != 0
  topic: strength
  clause: 6.1.6
  supply: No rule checked it. Restore the rule in the pack.

shear:
  title: Shear
  of: LoadedMember
  when: Vy != 0 or Vz != 0
  topic: strength
  clause: 6.1.7
  supply: No rule checked it. Restore the rule in the pack.

torsion:
  title: Torsion
  of: LoadedMember
  when: Mx != 0
  topic: strength
  clause: 6.1.8
  supply: No rule checked it. Restore the rule in the pack.

buckling_y:
  title: Column buckling about y
  of: LoadedMember
  when: N < 0 and (lambda_rel_y > 0.3 or lambda_rel_z > 0.3)
  topic: buckling
  clause: 6.3.2
  supply: No rule checked it. Restore the rule in the pack.

buckling_z:
  title: Column buckling about z
  of: LoadedMember
  when: N < 0 and (lambda_rel_y > 0.3 or lambda_rel_z > 0.3)
  topic: buckling
  clause: 6.3.2
  supply: No rule checked it. Restore the rule in the pack.

lateral_buckling:
  title: Lateral buckling
  of: LoadedMember
  when: deep_in_y and My != 0 or deep_in_z and Mz != 0
  topic: buckling
  clause: 6.3.3
  supply: No rule checked it. Restore the rule in the pack.

deflection:
  title: Deflection
  of: LoadedMember
  when: My != 0 or Mz != 0
  topic: deflection
  clause: 7.2
  supply: Forces alone give no deflection. Give its span and loads, or put deflection out of scope with a reason.
