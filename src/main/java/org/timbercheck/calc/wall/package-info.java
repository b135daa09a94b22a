/** A building of storeys and bracing walls, in terms that no code owns. The subpackages load, analyse and describe it. */
@NullMarked
package org.timbercheck.calc.wall;

import org.jspecify.annotations.NullMarked;
