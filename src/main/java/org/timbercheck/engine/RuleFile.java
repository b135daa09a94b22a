package org.timbercheck.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.timbercheck.dialect.PackedRule;
import org.timbercheck.dialect.Rule;
import org.timbercheck.dialect.RuleReader;
import org.timbercheck.facts.Fact;
import org.timbercheck.source.Hashes;
import org.timbercheck.source.Packer;
import org.timbercheck.source.Place;
import org.timbercheck.standards.shelf.PackFile;
import org.timbercheck.standards.shelf.Preread;

/**
 * A vetted rule file.
 *
 * @param key names its compiled form: it changes with its rules' text, the facts they name and the program's version
 */
public record RuleFile(PackFile file, List<Rule> rules, String key) {
    /** Raised whenever the calls that compiled rules make on {@link Check} or {@link Fact} change. */
    private static final int CALLS = 1;

    /** @param standard the standard in whose folder the file lies, or empty */
    static RuleFile read(PackFile file, String standard, Map<String, Class<? extends Fact>> factTypes) {
        Place place = new Place(file.name(), 0);
        return Preread.of(file)
                .filter(entry -> entry.text().equals(standard))
                .map(entry ->
                        new RuleFile(file, entry.each(() -> PackedRule.unpack(entry, place, factTypes)), entry.text()))
                .orElseGet(() -> vet(file, standard, factTypes));
    }

    static RuleFile vet(PackFile file, String standard, Map<String, Class<? extends Fact>> factTypes) {
        List<Rule> rules = RuleReader.read(file, standard, factTypes);
        StringBuilder shapes = new StringBuilder(Version.NUMBER + "/" + CALLS);
        rules.forEach(rule -> rule.names().forEach(type -> shapes.append(Arrays.toString(type.getRecordComponents()))));
        return new RuleFile(
                file, rules, "rules_" + Hashes.of(shapes + drl(rules)).substring(0, 24));
    }

    /** Its entry in {@link Preread}. */
    Packer packed(String standard) {
        Packer entry = Preread.entryFor(file).text(standard);
        return entry.each(rules, rule -> PackedRule.pack(rule, entry)).text(key);
    }

    /** All its rules as the compiler gets them. */
    String drl() {
        return drl(rules);
    }

    private static String drl(List<Rule> rules) {
        return rules.stream()
                .map(Rule::drl)
                .collect(Collectors.joining("", "global " + Check.class.getName() + " check;\n", ""));
    }

    /** By its key, so that its rules need not be compared. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RuleFile that
                && key.equals(that.key)
                && file.name().equals(that.file.name());
    }

    @Override
    public int hashCode() {
        return key.hashCode();
    }
}
