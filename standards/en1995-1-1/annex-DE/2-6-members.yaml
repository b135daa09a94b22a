duration_class:
  provenance: secondary
  source: a public calculation file whose origin was not recorded; StructuralDesignKit
  by: psi_row
  table:
    A, B, C, D, F, G: medium
    snow:
      formula: if(given(altitude) and altitude <= 1000 m, "short", "medium")
      provenance: unconfirmed
    wind: short to instantaneous
    E: {value: long, provenance: unconfirmed}
    H: {value: short, provenance: unconfirmed}
    temperature: {not_found: This value of the annex was not found}

gamma_M:
  provenance: secondary
  source: StructuralDesignKit
  by: product
  table:
    solid, glulam, lvl: 1.3
    plywood, osb, connections: {value: 1.3, provenance: unconfirmed}
    particleboard, fibreboard, punched_plates: {not_found: This value of the annex was not found}

gamma_M_accidental:
  provenance: unconfirmed
  value: 1.0

k_cr:
  provenance: secondary
  source: StructuralDesignKit
  by: product
  table:
    solid:
      formula: if(family == "softwood", min(2.0 MPa / f_v_k, 1), missing("k_cr of hardwood in the German annex was not found. Supply k_cr with set."))
    glulam: min(2.5 MPa / f_v_k, 1)
    lvl: 1.0

k_c_90:
  provenance: unconfirmed
  as_recommended: true

# Wind has a class of its own, whose k_mod is the mean of short and instantaneous.
"duration_rank[short to instantaneous]":
  provenance: secondary
  source: StructuralDesignKit
  value: 4.5

"k_mod[solid, 1, short to instantaneous]":
  provenance: secondary
  source: StructuralDesignKit
  value: 1.0

"k_mod[solid, 2, short to instantaneous]":
  provenance: secondary
  source: StructuralDesignKit
  value: 1.0

"k_mod[solid, 3, short to instantaneous]":
  provenance: secondary
  source: StructuralDesignKit
  value: 0.8

"k_mod[glulam, 1, short to instantaneous]":
  provenance: secondary
  source: StructuralDesignKit
  value: 1.0

"k_mod[glulam, 2, short to instantaneous]":
  provenance: secondary
  source: StructuralDesignKit
  value: 1.0

"k_mod[glulam, 3, short to instantaneous]":
  provenance: secondary
  source: StructuralDesignKit
  value: 0.8

"k_mod[lvl, 1, short to instantaneous]":
  provenance: secondary
  source: StructuralDesignKit
  value: 1.0

"k_mod[lvl, 2, short to instantaneous]":
  provenance: secondary
  source: StructuralDesignKit
  value: 1.0

"k_mod[lvl, 3, short to instantaneous]":
  provenance: secondary
  source: StructuralDesignKit
  value: 0.8
