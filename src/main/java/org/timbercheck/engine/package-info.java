/**
 * From facts to findings. Only this package knows Drools. Start at {@link Engine}.
 *
 * <ol>
 *   <li>A {@link RuleBook} holds the rules of a basis, and the {@link RuleCache} their compiled form.
 *   <li>In a {@link Firing}, rules call {@link Check}, which judges a {@link Demand} and writes to the {@link Ledger}.
 *   <li>The {@link Assessment} adds what no rule reached, and gives each element its status.
 * </ol>
 */
@NullMarked
package org.timbercheck.engine;

import org.jspecify.annotations.NullMarked;
