package org.timbercheck.standards;

import java.util.List;
import org.timbercheck.source.BadInput;
import org.timbercheck.source.Node;
import org.timbercheck.source.Place;

/** A name and a value as the user gave them: a pinned edition, or a value under {@code set}. */
public record Setting(String name, String value, Place place) {
    /** From {@code NAME=VALUE} on the command line. */
    public static Setting parse(String text) {
        int equals = text.indexOf('=');
        if (equals <= 0) {
            throw new BadInput(
                    Place.COMMAND_LINE, "'" + text + "' has no value. Write NAME=VALUE, in quotes if it has spaces.");
        }
        return new Setting(
                text.substring(0, equals).strip(), text.substring(equals + 1).strip(), Place.COMMAND_LINE);
    }

    public static List<Setting> allIn(Node node) {
        return node.mapping().fields().stream()
                .map(field -> new Setting(field.key(), field.value().text(), field.place()))
                .toList();
    }

    public Node.Scalar scalar() {
        return new Node.Scalar(value, place);
    }

    @Override
    public String toString() {
        return name + " = " + value;
    }
}
