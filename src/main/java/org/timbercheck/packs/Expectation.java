package org.timbercheck.packs;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.timbercheck.findings.Finding;
import org.timbercheck.findings.Information;
import org.timbercheck.findings.Result;
import org.timbercheck.findings.Verdict;
import org.timbercheck.formula.Step;
import org.timbercheck.formula.Type;
import org.timbercheck.formula.Value;
import org.timbercheck.source.BadInput;
import org.timbercheck.source.Flags;
import org.timbercheck.source.Names;
import org.timbercheck.source.Node;
import org.timbercheck.units.Unit;

/** What a case expects of one rule on one element. */
public record Expectation(Node.Mapping keys) {
    private static final List<String> CLAIMS =
            List.of("verdict", "utilisation", "applies", "message", "combination", "working", "value");
    private static final Pattern WRITTEN = Pattern.compile("([-+]?\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d{1,2})?)\\s*(.*)");

    public Expectation {
        keys.only(Stream.concat(Stream.of("element", "rule"), CLAIMS.stream()).toList());
        keys.required("element");
        keys.required("rule");
        if (CLAIMS.stream().noneMatch(claim -> keys.get(claim).isPresent())) {
            throw new BadInput(keys.place(), "This expects nothing. Add one of: " + String.join(", ", CLAIMS) + ".");
        }
        List<String> verdicts =
                Arrays.stream(Verdict.values()).map(Verdict::name).toList();
        keys.text("verdict").filter(verdict -> !verdicts.contains(verdict)).ifPresent(verdict -> {
            throw new BadInput(keys.place(), "Unknown verdict '" + verdict + "'. " + Names.hint(verdict, verdicts));
        });
    }

    String element() {
        return keys.required("element");
    }

    String rule() {
        return keys.required("rule");
    }

    boolean applies() {
        return keys.get("applies")
                .map(node -> Flags.read(new Node.Scalar(node.text(), node.place()), "applies"))
                .orElse(true);
    }

    /** Each way in which the result is not as expected. */
    List<String> misses(Result result) {
        String element = element();
        Optional<Finding> finding = result.element(element).stream()
                .flatMap(found -> found.findings().stream())
                .filter(one -> one.clause().title().equals(rule()))
                .findFirst();
        List<Information> information = result.information().stream()
                .filter(item ->
                        item.element().equals(element) && item.clause().title().equals(rule()))
                .toList();
        if (!applies()) {
            return finding.map(found -> List.of("it should not apply, but gives " + found.verdict()))
                    .orElse(information.isEmpty() ? List.of() : List.of("it should not apply, but gives a value"));
        }
        if (keys.get("verdict").isEmpty()
                && !information.isEmpty()
                && (finding.isEmpty() || keys.get("value").isPresent())) {
            return information.stream()
                    .map(this::misses)
                    .min(Comparator.comparingInt(List::size))
                    .orElseThrow();
        }
        List<String> titles = result.element(element).stream()
                .flatMap(found -> found.findings().stream())
                .map(one -> one.clause().title())
                .toList();
        return finding.map(this::misses)
                .orElse(List.of("there is no such finding. It has: "
                        + (titles.isEmpty() ? "none" : String.join("; ", titles))));
    }

    private List<String> misses(Finding finding) {
        List<String> misses = common(finding.message(), finding.combination(), finding.working());
        keys.text("verdict")
                .filter(verdict -> !verdict.equals(finding.verdict().name()))
                .ifPresent(verdict -> misses.add(
                        0,
                        ("expected " + verdict + ", found " + finding.verdict() + ". " + finding.message()).strip()));
        Step utilisation = Step.input(
                finding.utilisation().isPresent()
                        ? Value.of(finding.utilisation().getAsDouble())
                        : Value.missing(""));
        keys.text("utilisation").ifPresent(expected -> compare("utilisation", expected, List.of(utilisation), misses));
        keys.text("value").ifPresent(expected -> misses.add("expected a value, but the rule gives a verdict"));
        return misses;
    }

    private List<String> misses(Information item) {
        List<String> misses = common(item.message(), item.combination(), Step.inOrder(item.results()));
        Stream.of("value", "utilisation")
                .forEach(key ->
                        keys.text(key).ifPresent(expected -> compare(key, expected, List.of(item.step()), misses)));
        return misses;
    }

    private List<String> common(String message, String combination, List<Step> working) {
        List<String> misses = new ArrayList<>();
        keys.text("message")
                .filter(part -> !message.contains(part))
                .ifPresent(part -> misses.add("expected a message with '" + part + "', found '" + message + "'"));
        keys.text("combination")
                .filter(label -> !combination.equals(label))
                .ifPresent(label -> misses.add("expected the combination " + label + ", found " + combination));
        for (Node.Field field :
                keys.get("working").map(node -> node.mapping().fields()).orElse(List.of())) {
            compare(
                    field.key(),
                    field.value().text(),
                    working.stream().filter(step -> step.answersTo(field.key())).toList(),
                    misses);
        }
        return misses;
    }

    private static void compare(String what, String expected, List<Step> steps, List<String> misses) {
        if (steps.stream().noneMatch(step -> agrees(expected, step))) {
            misses.add("expected " + what + " " + expected + ", found "
                    + (steps.isEmpty()
                            ? "none"
                            : steps.stream().map(Step::display).distinct().collect(Collectors.joining(" and "))));
        }
    }

    /** To within one unit in the last digit written. A number without a unit is in the step's own. */
    private static boolean agrees(String expected, Step step) {
        Matcher written = WRITTEN.matcher(expected);
        if (!(step.value() instanceof Value.Num number) || step.type().equals(Type.FLAG) || !written.matches()) {
            return step.display()
                            .equals(Map.of("true", "yes", "false", "no", "none", "missing")
                                    .getOrDefault(expected, expected))
                    || step.display().equals(expected);
        }
        BigDecimal figure = new BigDecimal(written.group(1));
        Optional<Unit> unit = written.group(2).isEmpty() ? Optional.of(step.unit()) : Unit.parse(written.group(2));
        // A small whole number is meant exactly: "1" must not accept anything from 0 to 2.
        double margin = figure.scale() == 0 && figure.precision() < 3
                ? 0.005 * Math.max(1, figure.abs().doubleValue())
                : figure.ulp().doubleValue();
        return unit.filter(one -> one.dimension().equals(step.unit().dimension()))
                .filter(one -> Math.abs(one.fromSi(number.si()) - figure.doubleValue()) <= margin * (1 + 1e-9))
                .isPresent();
    }
}
