/** Rooms, dwellings and the plot. */
@NullMarked
package org.timbercheck.calc.rooms;

import org.jspecify.annotations.NullMarked;
