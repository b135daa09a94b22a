"6.1.5": Bearing with k_mod = gamma_M = 1 where crushing is harmless. Set these on the element if it applies.
