/** The files under {@code rules/} and {@code standards/}: the built-in ones, with packs laid over them. */
@NullMarked
package org.timbercheck.standards.shelf;

import org.jspecify.annotations.NullMarked;
