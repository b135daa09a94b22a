/** The timber that all other subjects have counted, and the carbon that it stores. */
@NullMarked
package org.timbercheck.calc.carbon;

import org.jspecify.annotations.NullMarked;
