package org.timbercheck.facts.imported;

import org.timbercheck.facts.Fact;
import org.timbercheck.standards.Scope;

/**
 * A timber member whose forces came from an analysis program.
 *
 * @param stations along, extremes or ends: where the export gave its forces
 * @param doubted whether the import found a reason why it must not pass
 * @param remarked whether the import had to assume something of it
 * @param lacksPermanentAlone whether none of the designer's ultimate combinations is known to be of permanent load alone
 * @param lacksCaseWithoutWind whether some variable load is combined only together with wind, as far as can be told
 * @param lacksCaseWithoutShorter whether, wind apart, some variable load is combined only with loads that may be shorter
 * @param lacksLoadCases whether the model has load cases that are in no combination with results
 */
public record ImportedMember(
        String element,
        String stations,
        boolean doubted,
        boolean remarked,
        boolean lacksPermanentAlone,
        boolean lacksCaseWithoutWind,
        boolean lacksCaseWithoutShorter,
        boolean lacksLoadCases,
        Scope scope)
        implements Fact {}
