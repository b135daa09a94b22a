/** Panels of cross-laminated timber. */
@NullMarked
package org.timbercheck.facts.clt;

import org.jspecify.annotations.NullMarked;
