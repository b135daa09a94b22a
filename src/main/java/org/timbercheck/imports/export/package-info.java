/** What an export holds, in SI units and our signs, and how each program names its columns. */
@NullMarked
package org.timbercheck.imports.export;

import org.jspecify.annotations.NullMarked;
