/** How a floor shares a horizontal force between the walls under it. Statics only: no standard is read here. */
@NullMarked
package org.timbercheck.calc.wall.sharing;

import org.jspecify.annotations.NullMarked;
