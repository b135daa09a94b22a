# What a combination's formulas may know of the action at hand, and of the one that leads.
action_kind: {input: text, means: kind of action}
action_category: {input: text, means: category of use of an imposed load}
action_concentrated: {input: flag, means: whether an imposed load is the concentrated one, default: false}
action_service_share: {input: number, means: service value over ultimate value of a wind action, default: 1}
leading_kind: {input: text, means: kind of the leading action, default: none}
situation: {input: text, means: design situation, default: ultimate}
expression: {input: text, means: name of the combination expression, default: none}

# Its rows are the kinds of action that a project may declare.
one_at_a_time:
  means: whether actions of this kind exclude each other unless they are grouped otherwise
  clause: 4.2.2
  provenance: secondary
  source: Constratum
  by: action_kind
  table:
    permanent, imposed, snow: false
    wind, seismic: true

# Its rows are the categories that a project may name. H is accepted for a roof, as in a Eurocode project.
use_of_category:
  means: row of Table 4.1
  clause: Table 4.1
  unit: text
  provenance: secondary
  source: Constratum
  by: action_category
  table:
    A, A1, A1 balcony, A1 stairs, A2, A2 balcony, B, B balcony, B laboratory, D, F: ordinary floor
    C, C1, C1 dining, C2, C3, C3 balcony, C3 wheeled, C4, C5, B workshop, E, E plant, G, roof space: other floor
    R2, H, house roof: roof
    machinery: machinery

psi_s:
  means: short-term factor
  clause: Table 4.1
  provenance: secondary
  source: Constratum
  formula: if(action_concentrated or one_of(use_of_category, "other floor", "machinery"), 1.0, 0.7)

psi_l:
  means: long-term factor
  clause: Table 4.1
  provenance: secondary
  source: Constratum
  by: use_of_category
  table:
    ordinary floor: if(action_concentrated, 0.6, 0.4)
    other floor: 0.6
    roof: 0
    machinery: 1.0

psi_c:
  means: combination factor
  clause: Table 4.1
  provenance: secondary
  source: Constratum
  by: use_of_category
  table:
    ordinary floor: if(action_concentrated, 0.6, 0.4)
    other floor: 0.6
    roof: 0
    machinery: 1.2

psi_E:
  means: combination factor for earthquake
  clause: Table 4.1
  provenance: secondary
  source: Constratum
  by: use_of_category
  table: {ordinary floor: 0.3, other floor: 0.6, roof: 0, machinery: 1.0}

imposed:
  means: whether the action is an imposed one
  clause: 4.2.2
  provenance: secondary
  source: Constratum
  formula: action_kind == "imposed"

gamma_G_alone:
  means: factor on permanent actions that act alone
  clause: 4.2.2(a)
  provenance: secondary
  source: Constratum
  value: 1.35

gamma_G:
  means: factor on permanent actions that act with others
  clause: 4.2.2(b)
  provenance: secondary
  source: Constratum
  value: 1.2

gamma_G_stabilising:
  means: factor on permanent actions that help
  clause: 4.2.1(a), 4.2.2(e)
  provenance: secondary
  source: Constratum
  value: 0.9

gamma_Q:
  means: factor on imposed actions
  clause: 4.2.2(b)
  provenance: secondary
  source: Constratum
  value: 1.5

placed_by_span:
  means: whether the action may stand on some spans only
  clause: 4.2.2
  provenance: unconfirmed
  formula: imposed

lasting_share:
  means: share of an action that acts in the long term
  clause: "4.3"
  provenance: secondary
  source: Constratum
  formula: if(action_kind == "permanent", 1, imposed, psi_l, 0)

frequent_share:
  means: share of an action that acts in the short term
  clause: "4.3"
  provenance: secondary
  source: Constratum
  formula: if(imposed, psi_s, action_service_share)
