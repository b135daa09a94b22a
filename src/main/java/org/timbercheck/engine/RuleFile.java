package org.timbercheck.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.timbercheck.dialect.Rule;
import org.timbercheck.dialect.RuleReader;
import org.timbercheck.facts.Fact;
import org.timbercheck.source.Hashes;
import org.timbercheck.standards.PackFile;

/**
 * A vetted rule file.
 *
 * @param drl all its rules as the compiler gets them
 * @param key names its compiled form: it changes with that text, the facts it names and the program's version
 */
public record RuleFile(PackFile file, List<Rule> rules, String drl, String key) {
    /** Raised whenever the calls that compiled rules make on {@link Check} or {@link Fact} change. */
    private static final int CALLS = 1;

    /** By its key, so that all its rules need not be compared. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RuleFile that && key.equals(that.key) && file.equals(that.file);
    }

    @Override
    public int hashCode() {
        return key.hashCode();
    }

    static RuleFile read(PackFile file, String standard, Map<String, Class<? extends Fact>> factTypes) {
        List<Rule> rules = RuleReader.read(file, standard, factTypes);
        StringBuilder drl = new StringBuilder("global " + Check.class.getName() + " check;\n");
        StringBuilder shapes = new StringBuilder(Version.NUMBER + "/" + CALLS);
        for (Rule rule : rules) {
            drl.append(rule.drl());
            rule.names().forEach(type -> shapes.append(Arrays.toString(type.getRecordComponents())));
        }
        return new RuleFile(
                file,
                rules,
                drl.toString(),
                "rules_" + Hashes.of(shapes + drl.toString()).substring(0, 24));
    }
}
