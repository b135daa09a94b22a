/** What a project states and no mechanics can find: evidence, schedules and prices. */
@NullMarked
package org.timbercheck.facts.declared;

import org.jspecify.annotations.NullMarked;
