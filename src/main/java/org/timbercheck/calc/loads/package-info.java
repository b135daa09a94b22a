/** Actions from the site and the building: imposed loads, snow, wind and avalanche, and how they reach members. */
@NullMarked
package org.timbercheck.calc.loads;

import org.jspecify.annotations.NullMarked;
