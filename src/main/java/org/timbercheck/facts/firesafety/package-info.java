/** What the rules of a country's fire regulations can match. */
@NullMarked
package org.timbercheck.facts.firesafety;

import org.jspecify.annotations.NullMarked;
