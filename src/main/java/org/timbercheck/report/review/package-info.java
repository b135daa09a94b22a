/** What an auditor types into a workbook, and how it is carried into the next one. */
@NullMarked
package org.timbercheck.report.review;

import org.jspecify.annotations.NullMarked;
