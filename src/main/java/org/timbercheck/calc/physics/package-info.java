/** The flow of heat and vapour through the envelope. */
@NullMarked
package org.timbercheck.calc.physics;

import org.jspecify.annotations.NullMarked;
