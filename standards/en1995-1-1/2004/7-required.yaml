vibration:
  title: Floor vibration
  of: FloorJoist
  topic: vibration
  clause: 7.3.3
  supply: No rule checked it. Restore the rule in the pack.
