/** What the rules on rooms, dwellings and the plot can match. */
@NullMarked
package org.timbercheck.facts.rooms;

import org.jspecify.annotations.NullMarked;
