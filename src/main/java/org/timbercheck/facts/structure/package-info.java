/** Facts about trusses and frames as a whole. Their bars are members. */
@NullMarked
package org.timbercheck.facts.structure;

import org.jspecify.annotations.NullMarked;
