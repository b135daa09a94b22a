"6.4.3.4": Seismic combinations. An action of that kind is refused.
"Table A1.2(A), note 2": The combined alternative for equilibrium and strength.
"Table A1.2(C)": Set C, for the ground.
"Annex A2": Bridges.
"Annex D": Design assisted by testing.
