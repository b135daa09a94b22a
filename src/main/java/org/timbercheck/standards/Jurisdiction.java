package org.timbercheck.standards;

import java.util.List;
import java.util.Locale;
import org.timbercheck.source.Node;
import org.timbercheck.standards.shelf.PackFile;

/**
 * A file of {@code standards/bases/}.
 *
 * @param adopts the families of standards that apply there
 * @param recommendedValues whether a national value that no annex states is taken as recommended, and not as missing
 */
public record Jurisdiction(String code, String name, List<String> adopts, boolean recommendedValues) {
    static Jurisdiction read(PackFile file) {
        Node.Mapping keys = file.yaml().mapping().only(List.of("jurisdiction", "name", "adopts", "recommended_values"));
        return new Jurisdiction(
                keys.required("jurisdiction").toUpperCase(Locale.ROOT),
                keys.required("name"),
                keys.texts("adopts"),
                SymbolReader.flag(keys, "recommended_values"));
    }

    boolean has(Edition edition) {
        return edition.in().stream().anyMatch(where -> where.equalsIgnoreCase(code) || adopts.contains(where));
    }
}
