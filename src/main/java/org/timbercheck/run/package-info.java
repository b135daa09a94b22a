/** The one way through: a document is read, calculators make facts, and the engine judges them. */
@NullMarked
package org.timbercheck.run;

import org.jspecify.annotations.NullMarked;
