# Money is a plain number, in the project's currency.
currency: {input: text, means: "currency, under costs"}
floor_area: {input: m2, means: "floor area of the project, under costs"}
cost: {input: number, means: cost}
area: {input: m2, means: area}
adjustment: {input: number, means: factor for differences from the project, default: 1}
price_index: {input: number, means: prices now over prices then, default: 1}
rate: {input: number, means: cost of a square metre}
inflation: {input: number, means: factor for inflation, default: 1}
life: {input: years, means: "life over which the cost is spread, under costs"}
preliminaries: {input: "%", means: "preliminaries as a share of the direct costs, under costs"}
contingency: {input: number, means: "contingency, under costs"}
margin: {input: "%", means: "overheads and profit, under costs"}
tax: {input: "%", means: "tax, under costs"}
lowest_rate: {input: number, means: lowest rate of the comparable buildings}
mean_rate: {input: number, means: their mean rate}
highest_rate: {input: number, means: their highest rate}
direct_costs: {input: number, means: sum of the elements' costs}
life_cycle_cost: {input: number, means: sum of the items' costs}

comparable_cost:
  means: cost of a comparable building at today's prices
  clause: "1"
  provenance: secondary
  source: 3x3haus
  formula: cost * adjustment * price_index

comparable_rate:
  means: its cost per square metre
  clause: "1"
  provenance: secondary
  source: 3x3haus
  formula: comparable_cost / (area / 1 m2)

three_point_rate:
  means: cost per square metre by the three-point rule
  clause: "1"
  provenance: secondary
  source: 3x3haus
  formula: (lowest_rate + 4 * mean_rate + highest_rate) / 6

estimate_by_comparables:
  means: cost of the project from comparable buildings
  clause: "1"
  provenance: secondary
  source: 3x3haus
  formula: three_point_rate * floor_area / 1 m2

preliminaries_cost:
  means: preliminaries
  clause: "2"
  provenance: secondary
  source: 3x3haus
  formula: direct_costs * preliminaries

elemental_subtotal:
  means: direct costs, preliminaries and contingency
  clause: "2"
  provenance: secondary
  source: 3x3haus
  formula: direct_costs + preliminaries_cost + contingency

estimate_by_elements:
  means: cost of the project from its elements; tax falls on the margin too
  clause: "2"
  provenance: secondary
  source: 3x3haus
  formula: elemental_subtotal * (1 + margin) * (1 + tax)

life_cycle_item_cost:
  means: cost of one item
  clause: "3"
  provenance: secondary
  source: 3x3haus
  formula: area / 1 m2 * rate * inflation

yearly_cost:
  means: cost of the items for each year of their life
  clause: "3"
  provenance: secondary
  source: 3x3haus
  formula: life_cycle_cost / (life / 1 year)
