/** What the reports say, whatever their format, so that no two of them can disagree. */
@NullMarked
package org.timbercheck.report.content;

import org.jspecify.annotations.NullMarked;
