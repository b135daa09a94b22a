/** What is known of a model that came from an analysis program. */
@NullMarked
package org.timbercheck.facts.imported;

import org.jspecify.annotations.NullMarked;
