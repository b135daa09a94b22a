package org.timbercheck.imports;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.timbercheck.project.Key;
import org.timbercheck.project.Kind;
import org.timbercheck.project.ProjectReader;
import org.timbercheck.project.Schema;
import org.timbercheck.source.BadInput;
import org.timbercheck.source.Names;
import org.timbercheck.source.Node;

/** The keys at the top of a project and in its defaults, like all others, may be in any letter case. */
public final class KeySpelling {
    private KeySpelling() {}

    public static Node.Mapping mended(Node.Mapping root, Schema schema) {
        Node.Mapping top = mended(
                root,
                Stream.of(
                                ProjectReader.HEADER,
                                schema.kind(Kind.PROJECT).keyNames(),
                                schema.kinds().stream().map(Kind::name).toList(),
                                schema.sharedTables().stream()
                                        .map(table -> table.key().name())
                                        .toList())
                        .flatMap(List::stream)
                        .toList());
        return top.get("defaults").orElse(null) instanceof Node.Mapping defaults
                ? top.with(
                        "defaults",
                        mended(
                                defaults,
                                schema.defaultKeys().stream().map(Key::name).toList()))
                : top;
    }

    private static Node.Mapping mended(Node.Mapping keys, List<String> known) {
        Map<String, Node.Field> fields = new LinkedHashMap<>();
        for (Node.Field field : keys.fields()) {
            String key = Names.match(field.key(), known).orElse(field.key());
            if (fields.put(key, new Node.Field(key, field.value(), field.place())) != null) {
                throw new BadInput(field.place(), "The key '" + key + "' is given twice. Remove one of them.");
            }
        }
        return new Node.Mapping(List.copyOf(fields.values()), keys.place());
    }
}
