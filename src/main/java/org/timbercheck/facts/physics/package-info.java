/** What the rules on heat, moisture and energy can match. */
@NullMarked
package org.timbercheck.facts.physics;

import org.jspecify.annotations.NullMarked;
