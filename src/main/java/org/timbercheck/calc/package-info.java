/** Mechanics: calculators turn a project into facts. They hold no code value and give no verdict. */
@NullMarked
package org.timbercheck.calc;

import org.jspecify.annotations.NullMarked;
