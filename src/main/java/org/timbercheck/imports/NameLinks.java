package org.timbercheck.imports;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds a force table's members and cases in a model that names them differently: 37 is CM37, and LC2 is "Live load2". */
final class NameLinks {
    private static final Pattern NUMBERED = Pattern.compile("(?:LC|CO|LF|LK)?(\\d+)");
    private static final Pattern LAST_NUMBER = Pattern.compile("(?<!\\d)(\\d++)$");

    private NameLinks() {}

    /** The model's name for each that it has. Numbers are resorted to only where no name at all is shared. */
    static Map<String, String> between(Collection<String> inTables, Collection<String> inModel) {
        Set<String> model = new HashSet<>(inModel);
        Map<String, String> links = new LinkedHashMap<>();
        inTables.stream().filter(model::contains).forEach(name -> links.put(name, name));
        if (!links.isEmpty()) {
            return links;
        }
        Map<String, List<String>> byNumber = new HashMap<>();
        inModel.forEach(name -> LAST_NUMBER
                .matcher(name)
                .results()
                .forEach(number -> byNumber.computeIfAbsent(number.group(1), any -> new ArrayList<>())
                        .add(name)));
        for (String name : inTables) {
            Matcher number = NUMBERED.matcher(name);
            List<String> alike = number.matches() ? byNumber.getOrDefault(number.group(1), List.of()) : List.of();
            if (alike.size() == 1) {
                links.put(name, alike.get(0));
            }
        }
        return links;
    }

    /** A few names in full, and the count of the rest. */
    static String some(Collection<String> names) {
        int shown = 8;
        return names.stream().limit(shown).collect(Collectors.joining(", "))
                + (names.size() > shown ? " and " + (names.size() - shown) + " more" : "");
    }
}
