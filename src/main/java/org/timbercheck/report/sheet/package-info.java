/** Styled sheets, written with POI, that stay within Excel's limits. Knows nothing of what goes on them. */
@NullMarked
package org.timbercheck.report.sheet;

import org.jspecify.annotations.NullMarked;
