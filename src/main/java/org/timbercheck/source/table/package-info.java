/** CSV files and Excel workbooks as sheets of text cells, and a {@link HeadedTable} that finds the keys and units in one. */
@NullMarked
package org.timbercheck.source.table;

import org.jspecify.annotations.NullMarked;
