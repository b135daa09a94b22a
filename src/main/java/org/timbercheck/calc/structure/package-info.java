/** Trusses and frames: from the project file to a plane frame, and from its solutions to facts. */
@NullMarked
package org.timbercheck.calc.structure;

import org.jspecify.annotations.NullMarked;
