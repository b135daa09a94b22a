/** Dimensions, units and quantities. Inside the program every number is in SI units. */
@NullMarked
package org.timbercheck.units;

import org.jspecify.annotations.NullMarked;
