/** Compares the findings of one project under two bases, and traces each change to the value or rule behind it. */
@NullMarked
package org.timbercheck.diff;

import org.jspecify.annotations.NullMarked;
