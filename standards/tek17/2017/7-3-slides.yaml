slide_class: {input: text, means: "safety class for slides, under site"}
slide_return_period: {input: years, means: "return period of slides of any kind at the site, under site"}
design_slide_return_period: {input: years, means: "return period of the slide that gives the design pressure, under site"}
occupants: {input: number, means: "most people who normally stay in the building, under site"}

slide_return_period_least:
  means: return period that the safety class asks for
  clause: § 7-3(2)
  unit: years
  provenance: secondary
  source: TEK17
  by: slide_class
  table: {S1: 100, S2: 1000, S3: 5000}

occupants_most:
  means: most people for whom the guidance finds the class fit
  clause: § 7-3(2)
  provenance: unconfirmed
  by: slide_class
  table: {S1: 0, S2: 25}
