/** Beams, columns and ties: what a project says of them, and their load states as facts. */
@NullMarked
package org.timbercheck.calc.member;

import org.jspecify.annotations.NullMarked;
