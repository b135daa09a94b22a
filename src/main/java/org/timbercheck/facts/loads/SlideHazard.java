package org.timbercheck.facts.loads;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/**
 * A site of which the project says something about avalanches or other slides.
 *
 * @param loaded whether the building is designed for the pressure of an avalanche
 * @param accidental whether that pressure counts as an accidental action
 */
public record SlideHazard(String element, boolean loaded, boolean accidental, Scope scope) implements Fact {}
