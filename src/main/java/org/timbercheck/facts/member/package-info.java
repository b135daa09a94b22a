/** Facts about beams, columns and ties. */
@NullMarked
package org.timbercheck.facts.member;

import org.jspecify.annotations.NullMarked;
