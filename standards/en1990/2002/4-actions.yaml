# What a combination's formulas may know of the action at hand, and of the one that leads.
action_kind: {input: text, means: kind of action}
action_category: {input: text, means: category of use of an imposed load}
action_reduction: {input: number, means: "reduction of an imposed load for the number of storeys, which holds only where it leads"}
leading_kind: {input: text, means: kind of the leading action, default: none}
leading_category: {input: text, means: category of use of the leading action, default: none}
situation: {input: text, means: design situation, default: ultimate}
consequence_class: {input: text, means: consequence class, default: CC2}
s_k: {input: kN/m2, means: "characteristic snow load on the ground, under site"}
altitude: {input: m, means: "height above the sea, under site"}

# Its rows are the kinds of action that a project may declare.
one_at_a_time:
  means: whether actions of this kind exclude each other unless they are grouped otherwise
  clause: 4.1.1
  provenance: unconfirmed
  by: action_kind
  table:
    permanent, imposed, snow, temperature: false
    wind, accidental: true

use_of_category:
  means: category for the combination factors
  clause: Table A1.1
  unit: text
  provenance: secondary
  source: Rubel 2018
  by: action_category
  table:
    A: A
    B: B
    C, C1, C2, C3, C4, C5: C
    D, D1, D2: D
    E, E1: E
    F: F
    G: G
    H: H

psi_row:
  means: row of Table A1.1
  clause: Table A1.1
  unit: text
  provenance: secondary
  source: Rubel 2018
  formula: if(action_kind == "imposed", use_of_category, action_kind)

acts_with_leading:
  means: 0 where a roof's imposed load would meet snow or wind (EN 1991-1-1 3.3.2), else 1
  clause: A1.2.1
  provenance: secondary
  source: BlackEye
  formula: if(leading_category == "H" and one_of(action_kind, "snow", "wind"), 0, 1)

alpha_leading:
  means: reduction for the number of storeys, which is not used together with psi (EN 1991-1-1 3.3.2)
  clause: A1.2.1
  provenance: secondary
  source: BlackEye
  formula: if(given(action_reduction), action_reduction, 1)
