/** The formula language: arithmetic with units, conditions and tables. It has no loops and no access to Java. */
@NullMarked
package org.timbercheck.formula;

import org.jspecify.annotations.NullMarked;
