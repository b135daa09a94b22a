package org.timbercheck.imports.export;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.timbercheck.source.Names;

/** What is known of the load in a load case, in the words of a project's actions. Each is empty where it is not known. */
public record ExportedAction(String kind, String category, String group, String duration) {
    public static final ExportedAction UNKNOWN = new ExportedAction("", "", "", "");

    private static final Pattern CATEGORY = Pattern.compile("(?i)category ([A-H])\\b");
    private static final Map<String, String> USES =
            Map.of("domestic", "A", "offices", "B", "congregation", "C", "shopping", "D", "storage", "E", "roofs", "H");
    private static final List<String> KINDS =
            List.of("permanent", "snow", "wind", "temperature", "accidental", "imposed");
    private static final List<String> DURATIONS = List.of("permanent", "long", "medium", "short", "instantaneous");

    /** From a program's own words, such as "Snow/Ice loads" and "Medium-term". */
    public static ExportedAction of(String nature, String group, String duration) {
        String folded = Names.fold(nature);
        Matcher letter = CATEGORY.matcher(nature);
        String category = letter.find() ? letter.group(1).toUpperCase(Locale.ROOT) : USES.getOrDefault(folded, "");
        String kind = category.isEmpty()
                ? KINDS.stream().filter(folded::startsWith).findFirst().orElse("")
                : "imposed";
        return new ExportedAction(kind, category, group, duration(duration));
    }

    /** RFEM's "Short-term / Instantaneous" counts as the first, which is the longer. */
    static String duration(String words) {
        return DURATIONS.stream()
                .filter(Names.fold(words)::startsWith)
                .findFirst()
                .orElse("");
    }

    public boolean canBeCombined() {
        return !kind.isEmpty() && !("imposed".equals(kind) && category.isEmpty());
    }
}
