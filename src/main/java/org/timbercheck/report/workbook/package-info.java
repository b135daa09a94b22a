/** The workbooks, sheet by sheet. */
@NullMarked
package org.timbercheck.report.workbook;

import org.jspecify.annotations.NullMarked;
