/**
 * The standards as data, in three steps.
 *
 * <ol>
 *   <li>Choosing: the {@link Library}'s {@link Catalogue} of editions and a {@link Basis} give a {@link Code}.
 *   <li>Loading: {@link StandardLoader} reads the {@link Symbol}s of one {@link Standard}, and lays its annex over them.
 *   <li>Working out: a {@link Scope} holds the inputs of one element, and gives any symbol with its working.
 * </ol>
 */
@NullMarked
package org.timbercheck.standards;

import org.jspecify.annotations.NullMarked;
