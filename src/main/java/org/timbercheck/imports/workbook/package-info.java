/** A whole project as one Excel workbook, laid out from the declared kinds. */
@NullMarked
package org.timbercheck.imports.workbook;

import org.jspecify.annotations.NullMarked;
