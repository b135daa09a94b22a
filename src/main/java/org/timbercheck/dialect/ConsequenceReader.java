package org.timbercheck.dialect;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.timbercheck.facts.Fact;
import org.timbercheck.source.BadInput;
import org.timbercheck.source.Names;
import org.timbercheck.units.Unit;

/** Reads what stands between {@code then} and {@code end}: calls on {@code check}, and nothing else. */
public final class ConsequenceReader {
    /** A formula inside a message, whose value is put in its place. */
    public static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]+)}");

    /** After the fact: Requirement, Value, Message, derived Name. Further facts lend their inputs. */
    private static final Map<String, String> CALLS = new TreeMap<>(Map.of(
            "require",
            "R",
            "advise",
            "RM",
            "fail",
            "M",
            "notChecked",
            "M",
            "doubt",
            "M",
            "warn",
            "M",
            "inform",
            "V",
            "derive",
            "NV"));

    /** What may follow {@code require(...)}. */
    private static final Map<String, String> REMARKS = new TreeMap<>(Map.of("provided", "RM", "saying", "M"));

    private final Tokens tokens;
    private final Bindings bindings;
    private final Set<String> derives = new TreeSet<>();
    private final StringBuilder then = new StringBuilder();

    ConsequenceReader(Tokens tokens, Bindings bindings) {
        this.tokens = tokens;
        this.bindings = bindings;
    }

    String read() {
        do {
            tokens.expect("check");
            tokens.expect(".");
            String call = method(CALLS);
            Tokens.Token fact = tokens.take(Tokens.Sort.WORD, "the fact that the finding is about");
            Class<? extends Fact> type = bindings.fact(fact);
            then.append("  check.").append(call).append('(').append(fact.text());
            arguments(CALLS.getOrDefault(call, ""), type, true);
            while (tokens.skip(",")) {
                Tokens.Token lender = tokens.take(Tokens.Sort.WORD, "another matched fact");
                bindings.fact(lender);
                then.append(", ").append(lender.text());
            }
            close();
            while (List.of("require", "inform").contains(call) && tokens.skip(".")) {
                String remark = method("inform".equals(call) ? Map.of("saying", "M") : REMARKS);
                then.append('.').append(remark).append('(');
                arguments(REMARKS.getOrDefault(remark, ""), type, false);
                close();
            }
            tokens.expect(";");
            then.append(";\n");
        } while (!tokens.skip("end"));
        return then.toString();
    }

    Set<String> derives() {
        return derives;
    }

    private String method(Map<String, String> allowed) {
        Tokens.Token name = tokens.take(Tokens.Sort.WORD, "what to do");
        if (!allowed.containsKey(name.text())) {
            throw new BadInput(
                    name.place(), "check has no '" + name.text() + "'. " + Names.hint(name.text(), allowed.keySet()));
        }
        tokens.expect("(");
        return name.text();
    }

    private void arguments(String signature, Class<? extends Fact> type, boolean afterFact) {
        for (int i = 0; i < signature.length(); i++) {
            if (afterFact || i > 0) {
                tokens.expect(",");
                then.append(", ");
            }
            if (signature.startsWith("N")
                    && i == 1
                    && bindings.value(tokens.peek().text()).equals(Optional.of(Bindings.Sort.NUMBER))) {
                accumulated();
                return;
            }
            Tokens.Token text = tokens.take(Tokens.Sort.TEXT, "a text in quotation marks");
            then.append(Bindings.quoted(text.text()));
            switch (signature.charAt(i)) {
                case 'R' -> bindings.use(text.text(), Rule.Purpose.REQUIREMENT, type, text.place());
                case 'V' -> bindings.use(text.text(), Rule.Purpose.VALUE, type, text.place());
                case 'N' -> derives.add(text.text());
                default ->
                    PLACEHOLDER
                            .matcher(text.text())
                            .results()
                            .forEach(found -> bindings.use(found.group(1), Rule.Purpose.VALUE, type, text.place()));
            }
        }
    }

    /** {@code check.derive($b, "total", $sum, "m2")}: the result of an accumulate, with its unit. */
    private void accumulated() {
        then.append(tokens.take().text()).append(", ");
        tokens.expect(",");
        Tokens.Token unit = tokens.take(Tokens.Sort.TEXT, "its unit in quotation marks");
        if (Unit.parse(unit.text()).isEmpty()) {
            throw new BadInput(
                    unit.place(),
                    "Unknown unit '" + unit.text() + "'. Write it like kN/m2, or \"\" for a plain number.");
        }
        then.append(Bindings.quoted(unit.text()));
    }

    private void close() {
        tokens.expect(")");
        then.append(')');
    }
}
