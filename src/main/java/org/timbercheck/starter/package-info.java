/** What {@code init} writes: a starter project, and any project as a workbook to fill in. */
@NullMarked
package org.timbercheck.starter;

import org.jspecify.annotations.NullMarked;
