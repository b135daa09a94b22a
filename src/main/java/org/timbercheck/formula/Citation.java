package org.timbercheck.formula;

/**
 * Where a value comes from.
 *
 * @param edition the edition or annex that states it
 * @param source where it was seen, or who verified it and when
 */
public record Citation(String standard, String edition, String clause, Provenance provenance, String source) {
    public static final Citation INPUT = of(Provenance.INPUT, "");

    public static Citation of(Provenance provenance, String source) {
        return new Citation("", "", "", provenance, source);
    }

    public Citation with(Provenance other, String otherSource) {
        return new Citation(standard, edition, clause, other, otherSource);
    }
}
