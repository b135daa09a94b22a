/** The standards as data: editions, annex overlays and packs, and the evaluation of their symbols with its working. */
@NullMarked
package org.timbercheck.standards;

import org.jspecify.annotations.NullMarked;
