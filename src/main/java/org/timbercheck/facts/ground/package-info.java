/** What rules can know of concrete walls, footings and slabs. Forces are per length of wall. */
@NullMarked
package org.timbercheck.facts.ground;

import org.jspecify.annotations.NullMarked;
