fire_resistance: {input: min, means: load-bearing time that the project asks of the member}
R_required: {input: min, means: required load-bearing time}
from_ultimate: {input: flag, means: whether the forces are the designer's ultimate ones}
stores_goods: {input: flag, means: whether its load may come from stored goods, default: true}

gamma_M_fi:
  means: partial factor for the material in fire
  clause: 2.3(1)
  national: true
  provenance: secondary
  source: ourocode
  value: 1.0

k_fi:
  means: 20 % fractile over the characteristic value
  clause: Table 2.1
  provenance: secondary
  source: ourocode
  by: product
  table: {solid: 1.25, glulam: 1.15, lvl: 1.1}

k_mod_fi:
  means: modification factor of the reduced cross-section
  clause: 4.2.2(5)
  provenance: secondary
  source: ourocode
  value: 1.0

k_design_fi:
  means: design strength in fire over characteristic strength
  clause: 2.3 (2.1), (2.4)
  provenance: secondary
  source: ourocode
  formula: k_mod_fi * k_fi / gamma_M_fi

eta_fi:
  means: force in fire over the ultimate force; or give characteristic forces, or rows with situation fire
  clause: 2.4.2(3)
  national: true
  provenance: unconfirmed
  formula: if(stores_goods, 0.7, 0.6)

force_share_fi:
  means: factor on the forces at hand
  clause: 2.4.2 (2.8)
  provenance: unconfirmed
  formula: if(from_ultimate, eta_fi, 1)
