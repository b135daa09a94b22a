"2.2": Summer temperatures are not calculated. Declare the degree hours.
"176/2013": The certificate classes of 2013 were not established.
