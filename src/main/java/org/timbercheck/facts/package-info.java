/** What rules can match. Calculators make these; only rules pass judgement on them. */
@NullMarked
package org.timbercheck.facts;

import org.jspecify.annotations.NullMarked;
