racking:
  title: Racking
  of: RackedWall
  topic: stability
  clause: 9.2.4
  supply: No rule checked it. Restore the rule in the pack.
