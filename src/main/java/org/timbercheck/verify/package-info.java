/** Runs the product on reference values, and writes down how far it is from each. */
@NullMarked
package org.timbercheck.verify;

import org.jspecify.annotations.NullMarked;
