/**
 * Actions from the site and the building, with a calculator each for the climate, the response to gusts, avalanches and
 * surfaces. {@code AreaLoads} gives the loads on a surface; they reach members along their length through {@code
 * SurfaceLoads}, and as compression through {@code TakeDown}.
 */
@NullMarked
package org.timbercheck.calc.loads;

import org.jspecify.annotations.NullMarked;
