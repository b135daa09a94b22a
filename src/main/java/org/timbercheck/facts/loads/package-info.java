/** Facts about the actions on a building: snow, wind, its dynamic response, and slides. */
@NullMarked
package org.timbercheck.facts.loads;

import org.jspecify.annotations.NullMarked;
