package org.timbercheck.source;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a tree on one line, as YAML in brackets. */
public final class FlowText {
    private static final Pattern BARE = Pattern.compile("-?[\\p{L}\\p{N}][\\p{L}\\p{N} ./_()+-]*+(?<! )");

    private FlowText() {}

    public static String of(Node node) {
        if (node instanceof Node.Scalar scalar) {
            return quoted(withUnit(scalar));
        }
        if (node instanceof Node.Mapping mapping) {
            return mapping.fields().stream()
                    .map(field -> quoted(field.key()) + ": " + of(field.value()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return node.items().stream().map(FlowText::of).collect(Collectors.joining(", ", "[", "]"));
    }

    /** A cell as it would be typed away from its table: with its column's unit, and no longer leaning on its decimal mark. */
    public static String withUnit(Node.Scalar cell) {
        boolean number = !cell.unit().isEmpty() && Notation.isNumber(cell.text());
        boolean comma = cell.notation().number("1,001") < 2 && cell.text().matches("[-+]?\\d+,\\d{3}( \\S+)?");
        return (comma ? cell.text().replace(',', '.') : cell.text()) + (number ? " " + cell.unit() : "");
    }

    private static String quoted(String text) {
        return BARE.matcher(text).matches() && !"null".equals(text)
                ? text
                : '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
}
