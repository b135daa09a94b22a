/** Estimates of cost, as information. */
@NullMarked
package org.timbercheck.calc.cost;

import org.jspecify.annotations.NullMarked;
