package org.timbercheck.describe;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.timbercheck.project.Form;
import org.timbercheck.source.Place;
import org.timbercheck.standards.Basis;
import org.timbercheck.standards.Jurisdiction;
import org.timbercheck.standards.Library;

/** The words that a key may take under any basis, for drop-down lists and editors. */
public final class Choices {
    private final Library library;
    private final Map<Form.Listed, List<String>> listed = new HashMap<>();

    public Choices(Library library) {
        this.library = library;
    }

    /** None where any text or number will do. */
    public List<String> of(Form form) {
        if (form instanceof Form.Choice choice) {
            return choice.words();
        }
        if (form instanceof Form.Flag) {
            return List.of("true", "false");
        }
        if (form instanceof Form.Count count && count.most() - count.least() < 10) {
            return IntStream.rangeClosed(count.least(), count.most())
                    .mapToObj(String::valueOf)
                    .toList();
        }
        return form instanceof Form.Listed table ? listed.computeIfAbsent(table, this::underAnyBasis) : List.of();
    }

    /** Those with the recommended values first. */
    public List<String> bases() {
        return library.catalogue().jurisdictions().stream()
                .sorted(Comparator.comparing((Jurisdiction one) -> !one.recommendedValues())
                        .thenComparing(Jurisdiction::code))
                .map(Jurisdiction::code)
                .toList();
    }

    private List<String> underAnyBasis(Form.Listed table) {
        return bases().stream()
                .map(code -> library.code(new Basis(code, Optional.empty(), Place.COMMAND_LINE), List.of(), List.of()))
                .flatMap(code -> table.words(code).stream())
                .filter(word -> !"otherwise".equals(word))
                .distinct()
                .toList();
    }
}
