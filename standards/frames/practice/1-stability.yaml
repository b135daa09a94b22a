reaction: {input: kN, means: design reaction; pressing down is positive}
thrust: {input: kN, means: design reaction to the right}
uplift_resistance: {input: kN, means: design resistance of the fixing at each support}
critical_factor: {input: number, means: factor on the design loads at which the structure buckles in its plane}
stiffness_share: {input: number, means: design over mean stiffness in the analysis}
carries_a_floor: {input: flag, means: whether it carries a floor}
patterns_tried: {input: flag, means: whether imposed loads were also left off some spans}
sides_known: {input: flag, means: whether the roofs and walls that it carries say which side they are on}
action_kind: {input: text, means: kind of action}
column_buckling_length: {input: m, means: given buckling length of the columns in the plane}

second_order_below:
  means: critical load factor below which sway must be analysed in second order
  clause: "1.2"
  provenance: unconfirmed
  value: 10

second_order_needed:
  means: whether first order is not enough
  clause: "1.2"
  provenance: secondary
  source: Østmoe 2021
  formula: critical_factor < second_order_below

column_compression: {input: kN, means: largest design compression in the member}

sway_buckling_length:
  means: length of the pinned column that buckles under this force just when the frame does
  clause: "1.2"
  unit: m
  provenance: secondary
  source: Østmoe 2021
  formula: if(column_compression > 0, pi * sqrt(column_EI / (critical_factor * column_compression)), 0)
