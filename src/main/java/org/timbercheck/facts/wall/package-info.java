/** Facts about bracing walls, storeys, modules and the stability of a building. */
@NullMarked
package org.timbercheck.facts.wall;

import org.jspecify.annotations.NullMarked;
