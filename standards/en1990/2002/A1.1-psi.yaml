# Snow takes the higher row unless the site is shown to lie at or below 1000 m. Nordic sites use their annex.
psi_0:
  means: combination value factor
  clause: Table A1.1
  national: true
  provenance: secondary
  source: Rubel 2018; ourocode
  by: psi_row
  table:
    A, B, G: 0.7
    C, D, F: 0.7
    E: 1.0
    H: 0
    snow:
      formula: if(given(altitude) and altitude <= 1000 m, 0.5, 0.7)
    wind: 0.6
    temperature: 0.6

psi_1:
  means: frequent value factor
  clause: Table A1.1
  national: true
  provenance: secondary
  source: Rubel 2018; ourocode
  by: psi_row
  table:
    A, B, G: 0.5
    C, D, F: 0.7
    E: 0.9
    H: 0
    snow:
      formula: if(given(altitude) and altitude <= 1000 m, 0.2, 0.5)
    wind: 0.2
    temperature: 0.5

psi_2:
  means: quasi-permanent value factor
  clause: Table A1.1
  national: true
  provenance: secondary
  source: Rubel 2018; ourocode
  by: psi_row
  table:
    A, B, G: 0.3
    C, D, F: 0.6
    E: 0.8
    H: 0
    snow:
      formula: if(given(altitude) and altitude <= 1000 m, 0, 0.2)
    wind: 0
    temperature: 0
