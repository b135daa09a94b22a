package org.timbercheck.verify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.timbercheck.facts.Building;
import org.timbercheck.facts.Fact;
import org.timbercheck.findings.Finding;
import org.timbercheck.findings.Information;
import org.timbercheck.formula.Citation;
import org.timbercheck.formula.Step;
import org.timbercheck.formula.Type;
import org.timbercheck.formula.Value;
import org.timbercheck.run.Checker;
import org.timbercheck.source.BadInput;
import org.timbercheck.source.Flags;
import org.timbercheck.source.Names;
import org.timbercheck.source.Node;
import org.timbercheck.standards.Formula;
import org.timbercheck.standards.Scope;
import org.timbercheck.standards.Setting;
import org.timbercheck.standards.Standard;
import org.timbercheck.units.Quantities;
import org.timbercheck.units.Unit;

/** Finds one figure in a run: a finding's utilisation, a step of its working, or a formula on some facts. */
record Probe(Node.Mapping keys, Checker.Run run) {
    static final List<String> KEYS = List.of(
            "project",
            "basis",
            "editions",
            "set",
            "element",
            "fact",
            "standard",
            "formula",
            "with",
            "where",
            "combination",
            "rule",
            "symbol",
            "verdict",
            "take",
            "unit",
            "times",
            "reads_as",
            "disputed",
            "not_reproduced");

    private static final List<String> TAKES = List.of("max", "min", "sum", "count", "ids", "verdict");

    private record Hit(String element, Step step) {}

    Step read() {
        String take = keys.text("take").orElse("max");
        if (!TAKES.contains(take)) {
            throw new BadInput(keys.place(), "Unknown take '" + take + "'. " + Names.hint(take, TAKES));
        }
        List<Hit> hits = keys.get("rule").isPresent() ? ofRule("verdict".equals(take)) : ofFacts();
        List<String> elements = hits.stream()
                .map(Hit::element)
                .distinct()
                .sorted(Names.NATURAL_ORDER)
                .toList();
        if ("count".equals(take) || "ids".equals(take)) {
            return Step.input("ids".equals(take) ? Value.of(String.join(" ", elements)) : Value.of(elements.size()));
        }
        if (hits.isEmpty()) {
            throw new BadInput(
                    keys.place(), "The probe finds nothing. Check its element, and its rule or fact and combination.");
        }
        List<Step> steps = hits.stream().map(Hit::step).toList();
        Comparator<Step> bySize =
                Comparator.comparingDouble(step -> step.value().number());
        return steps.stream()
                .filter(step -> step.value().isMissing())
                .findFirst()
                .orElseGet(() -> switch (take) {
                    case "min" -> Collections.min(steps, bySize);
                    case "sum" ->
                        steps.get(0)
                                .withValue(Value.of(steps.stream()
                                        .mapToDouble(step -> step.value().number())
                                        .sum()));
                    default -> Collections.max(steps, bySize);
                });
    }

    private List<Hit> ofRule(boolean verdicts) {
        String title = keys.required("rule");
        List<Hit> hits = new ArrayList<>();
        List<Finding> findings = run.result().findings().stream()
                .filter(finding ->
                        isMeant(finding.element()) && finding.clause().title().equals(title))
                .filter(finding -> keys.text("verdict")
                        .map(finding.verdict().name()::equals)
                        .orElse(true))
                .sorted(Finding.SEVERITY.reversed())
                .toList();
        for (Finding finding : findings) {
            Value own = verdicts
                    ? Value.of(finding.verdict().name())
                    : finding.utilisation().isPresent()
                            ? Value.of(finding.utilisation().getAsDouble())
                            : Value.missing(finding.verdict() + ". " + finding.message());
            pick(Step.input(own), finding.working()).forEach(step -> hits.add(new Hit(finding.element(), step)));
        }
        for (Information item : run.result().information()) {
            if (isMeant(item.element())
                    && item.clause().title().equals(title)
                    && keys.get("verdict").isEmpty()) {
                pick(item.step(), Step.inOrder(item.results()))
                        .forEach(step -> hits.add(new Hit(item.element(), step)));
            }
        }
        return hits;
    }

    /** A symbol as it stands comes before the same symbol called at other values. */
    private List<Step> pick(Step result, List<Step> working) {
        return keys.text("symbol")
                .map(symbol -> {
                    List<Step> exact = working.stream()
                            .filter(step -> step.symbol().equals(symbol))
                            .toList();
                    return (exact.isEmpty() ? working.stream().filter(step -> step.answersTo(symbol)) : exact.stream())
                            .reduce((first, last) -> last).stream().toList();
                })
                .orElse(List.of(result));
    }

    private List<Hit> ofFacts() {
        Standard standard = run.design()
                .project()
                .code()
                .standard(keys.required("standard"))
                .orElseThrow(() -> new BadInput(keys.place(), "This basis has no " + keys.required("standard") + "."));
        Formula formula = compile(standard, keys.text("formula").orElse("1"), Type.ANY);
        Optional<Formula> where = keys.text("where").map(text -> compile(standard, text, Type.FLAG));
        List<Hit> hits = new ArrayList<>();
        for (Fact fact : run.facts().all()) {
            if (!isMeant(fact.element())
                    || !keys.text("fact")
                            .or(() -> onlyTheBuilding())
                            .map(fact.getClass().getSimpleName()::equals)
                            .orElse(true)) {
                continue;
            }
            Scope scope = fact.scope().overriding(with(standard));
            for (int state = 0; state < scope.states().size(); state++) {
                boolean meant = keys.text("combination")
                        .map(scope.states().combination(state)::equals)
                        .orElse(true);
                if (meant
                        && (where.isEmpty()
                                || scope.step(where.get(), state).value().isYes())) {
                    hits.add(new Hit(fact.element(), scope.step(formula, state)));
                }
            }
        }
        return hits;
    }

    private Optional<String> onlyTheBuilding() {
        return Optional.of(Building.class.getSimpleName())
                .filter(any -> Building.ID.equals(keys.text("element").orElse(Building.ID)));
    }

    private Map<String, Step> with(Standard standard) {
        Map<String, Step> inputs = new HashMap<>();
        for (Setting input : keys.get("with").map(Setting::allIn).orElse(List.of())) {
            Type type = compile(standard, input.name(), Type.ANY).type();
            Value value = type.equals(Type.TEXT)
                    ? Value.of(input.value())
                    : type.equals(Type.FLAG)
                            ? Value.of(Flags.read(input.scalar(), input.name()))
                            : Value.of(Quantities.read(input.scalar(), input.name(), Unit.usualFor(type.dimension())));
            inputs.put(input.name(), Step.input(value).named(input.name(), "", type, Unit.NONE));
        }
        return inputs;
    }

    private Formula compile(Standard standard, String text, Type type) {
        return standard.compile(text, type, Citation.INPUT, keys.place());
    }

    private boolean isMeant(String element) {
        List<String> patterns = keys.texts("element").isEmpty() ? List.of(Building.ID) : keys.texts("element");
        return patterns.stream()
                .anyMatch(pattern -> pattern.contains("*")
                        ? element.matches(Pattern.quote(pattern).replace("*", "\\E.*\\Q"))
                        : element.equals(pattern));
    }
}
