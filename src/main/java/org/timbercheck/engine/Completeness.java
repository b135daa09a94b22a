package org.timbercheck.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.timbercheck.facts.Building;
import org.timbercheck.facts.Fact;
import org.timbercheck.findings.Clause;
import org.timbercheck.findings.Finding;
import org.timbercheck.findings.Verdict;
import org.timbercheck.formula.Citation;
import org.timbercheck.formula.Type;
import org.timbercheck.formula.Value;
import org.timbercheck.source.Names;
import org.timbercheck.standards.Code;
import org.timbercheck.standards.Formula;
import org.timbercheck.standards.Requirement;

/** Silence is never a pass: reports each required check that no rule reached, and each element that none spoke of. */
final class Completeness {
    private static final Clause NO_RULE =
            new Clause("no-rule-applies", "No rule applies", "", "", "", "", "", "", "", false);

    private Completeness() {}

    static Optional<Formula> condition(Requirement requirement, Code code) {
        return Optional.of(requirement.when())
                .filter(when -> !when.isEmpty())
                .map(when -> code.standard(requirement.citation().standard())
                        .orElseThrow()
                        .compile(when, Type.FLAG, requirement.citation(), requirement.place()));
    }

    static List<Finding> unreached(RuleBook book, Code code, List<Fact> facts, Ledger ledger) {
        Map<Class<?>, List<Fact>> byType = facts.stream().collect(Collectors.groupingBy(Fact::getClass));
        List<Finding> findings = new ArrayList<>();
        for (Requirement requirement : book.requirements()) {
            Set<String> covered = ledger.coveredOn(requirement.id());
            Class<? extends Fact> type = book.factType(requirement);
            // A check of the whole building is made on its parts.
            List<Fact> open = byType.getOrDefault(type, List.of()).stream()
                    .filter(fact -> type == Building.class ? covered.isEmpty() : !covered.contains(fact.element()))
                    .toList();
            Optional<Formula> condition = open.isEmpty() ? Optional.empty() : condition(requirement, code);
            Clause clause = clause(requirement);
            Set<String> reported = new HashSet<>();
            for (Fact fact : open) {
                if (!reported.contains(fact.element()) && (condition.isEmpty() || mayHold(condition.get(), fact))) {
                    reported.add(fact.element());
                    findings.add(Finding.without(fact.element(), clause, Verdict.NOT_CHECKED, requirement.supply()));
                }
            }
        }
        return findings;
    }

    /** An element with parts speaks through them. */
    static List<Finding> unmentioned(Set<String> elements, List<Finding> findings) {
        Set<String> silent = new HashSet<>(elements);
        for (Finding finding : findings) {
            if (finding.verdict() != Verdict.WARNING && !silent.isEmpty()) {
                Parts.lineage(finding.element()).forEach(silent::remove);
            }
        }
        return silent.stream()
                .map(
                        element -> Finding.without(
                                element,
                                NO_RULE,
                                Verdict.NOT_CHECKED,
                                "No rule of this basis applies to it as it is described. Give it its loads or forces, or check it by other means."))
                .toList();
    }

    private static boolean mayHold(Formula condition, Fact fact) {
        Value value = fact.scope().step(condition).value();
        fact.scope().forget();
        return value instanceof Value.Column column
                ? Arrays.stream(column.si()).anyMatch(flag -> flag != 0)
                : value.number() != 0;
    }

    private static Clause clause(Requirement requirement) {
        Citation citation = requirement.citation();
        return new Clause(
                Names.slug(citation.standard() + " required " + requirement.id()),
                requirement.title(),
                citation.standard(),
                citation.edition(),
                citation.clause(),
                "",
                "",
                requirement.topic(),
                requirement.place().toString(),
                false);
    }
}
