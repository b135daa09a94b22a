/**
 * Styled sheets that stay within Excel's limits. Knows nothing of what goes on them.
 *
 * <p>It writes the workbook's XML (ECMA-376) itself, because merely starting POI takes longer than a small check does.
 * The tests read the result with POI, and hold it to the format's schemas.
 */
@NullMarked
package org.timbercheck.report.sheet;

import org.jspecify.annotations.NullMarked;
