/** What the rules on the climate around a member can match. */
@NullMarked
package org.timbercheck.facts.exposure;

import org.jspecify.annotations.NullMarked;
