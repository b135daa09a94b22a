"NA.6.1.5": The bearing clause of the annex was not found, so bearing is not checked until k_c_90 is set.
