package org.timbercheck.imports;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.timbercheck.source.Node;
import org.timbercheck.source.Place;
import org.timbercheck.units.Unit;

/** Builds an entry of a project from values in SI units, leaving out what is not known. */
final class NodeBuilder {
    /** Enough for any export, and short of the noise of converting units. */
    private static final MathContext FIGURES = new MathContext(12);

    private final Place place;
    private final List<Node.Field> fields = new ArrayList<>();

    NodeBuilder(Place place) {
        this.place = place;
    }

    static Node list(Collection<String> texts, Place place) {
        return new Node.Sequence(
                texts.stream().<Node>map(text -> new Node.Scalar(text, place)).toList(), place);
    }

    NodeBuilder text(String key, String text) {
        if (!text.isEmpty()) {
            fields.add(new Node.Field(key, new Node.Scalar(text, place), place));
        }
        return this;
    }

    NodeBuilder texts(String key, Collection<String> texts) {
        if (!texts.isEmpty()) {
            fields.add(new Node.Field(key, list(texts, place), place));
        }
        return this;
    }

    NodeBuilder number(String key, double si, String unit) {
        if (Double.isFinite(si)) {
            String text = BigDecimal.valueOf(Unit.of(unit).fromSi(si))
                    .round(FIGURES)
                    .stripTrailingZeros()
                    .toPlainString();
            fields.add(new Node.Field(key, new Node.Scalar(text, unit, place), place));
        }
        return this;
    }

    Node.Mapping build() {
        return new Node.Mapping(List.copyOf(fields), place);
    }
}
