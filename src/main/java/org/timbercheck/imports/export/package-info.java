/** Readers of what analysis programs export. Each puts what it finds into an {@code ExportContent}, in SI units and our signs. */
@NullMarked
package org.timbercheck.imports.export;

import org.jspecify.annotations.NullMarked;
