/** Facts about timber members in fire. */
@NullMarked
package org.timbercheck.facts.fire;

import org.jspecify.annotations.NullMarked;
