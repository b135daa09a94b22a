/** Finds and reads tables of member forces, with a layout for each program. */
@NullMarked
package org.timbercheck.imports.forces;

import org.jspecify.annotations.NullMarked;
