package org.timbercheck.facts.wall;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/**
 * A building that is described by its storeys and walls.
 *
 * @param sways whether a permanent horizontal force stands for its imperfections
 */
public record BracedBuilding(String element, boolean loadedAlongX, boolean loadedAlongY, boolean sways, Scope scope)
        implements Fact {}
