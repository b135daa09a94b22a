slab_serviceability:
  title: Deflection, cracking and vibration of a hollow-core slab
  of: PrecastSlab
  topic: serviceability
  clause: "7.1"
  supply: No rule checks these. Obtain the maker's evidence, and put serviceability out of scope for the slab with that reason.
