"3.4.3": Partial loads other than whole spans.
"3.6 to 3.9": Barriers, and the horizontal loads of crowds and vehicles.
"Appendix A": Unit weights. Give a layer its unit_weight.
