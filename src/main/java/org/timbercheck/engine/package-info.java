/** Fires the rules on the facts, and makes sure that nothing is passed over in silence. Only this package knows Drools. */
@NullMarked
package org.timbercheck.engine;

import org.jspecify.annotations.NullMarked;
