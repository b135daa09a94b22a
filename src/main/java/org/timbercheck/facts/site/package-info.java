/** The wind and the earthquake that a site puts on its building. */
@NullMarked
package org.timbercheck.facts.site;

import org.jspecify.annotations.NullMarked;
