"2.1, Appendix A": The exemptions of importance level 1 and of houses. They are designed like any other building.
"5.3": The flat 10 % of category I. The static method is used in its place.
"5.4.2.1": Forces along both axes at once, for members that serve both.
"7": Dynamic analysis.
"8": Parts and components, of which only evidence is asked.
