package org.timbercheck.facts.declared;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/**
 * One estimate of cost, with the sums over its items.
 *
 * @param method comparables, elements or life_cycle
 */
public record CostEstimate(String element, String method, Scope scope) implements Fact {}
