/** A result as people and programs read it. */
@NullMarked
package org.timbercheck.report;

import org.jspecify.annotations.NullMarked;
