"3.3, 3.4": Importance levels and probabilities for New Zealand, and design lives other than 50 years.
"4.2.3": Liquid pressure, ground water, rainwater ponding and earth pressure.
"4.3": The service earthquake Es.
"Appendix B": Design by testing.
