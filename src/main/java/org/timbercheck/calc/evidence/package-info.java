/** Matters without a calculation, which are checked on what the project declares. */
@NullMarked
package org.timbercheck.calc.evidence;

import org.jspecify.annotations.NullMarked;
