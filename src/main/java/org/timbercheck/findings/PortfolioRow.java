package org.timbercheck.findings;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * One of several projects, in a few figures.
 *
 * @param status empty where the project could not be checked
 * @param folder where its reports are, relative to the portfolio's
 * @param governing the finding that governs its worst element, without the working
 * @param problem why it could not be checked, or empty
 * @param outOfScope without the checks that were left out
 */
public record PortfolioRow(
        String file,
        String project,
        String basis,
        Optional<Status> status,
        int elements,
        long failed,
        long notChecked,
        long warnings,
        Optional<Finding> governing,
        String folder,
        String problem,
        Optional<Origin> origin,
        List<Exclusion> outOfScope) {

    public static PortfolioRow of(Path file, Result result, String folder) {
        List<Finding> findings = result.findings();
        Map<Verdict, Long> counts =
                findings.stream().collect(Collectors.groupingBy(Finding::verdict, Collectors.counting()));
        Finding governing = Element.of(
                        "",
                        "",
                        "",
                        result.elements().stream().map(Element::governing).toList())
                .governing();
        return new PortfolioRow(
                file.toString(),
                result.project(),
                result.origin().basis(),
                Optional.of(result.status()),
                result.elements().size(),
                counts.getOrDefault(Verdict.FAIL, 0L),
                counts.getOrDefault(Verdict.NOT_CHECKED, 0L),
                counts.getOrDefault(Verdict.WARNING, 0L),
                Optional.of(governing.withoutWorking()),
                folder,
                "",
                Optional.of(result.origin()),
                result.outOfScope().stream()
                        .map(topic -> new Exclusion(topic.topic(), topic.element(), topic.reason(), List.of()))
                        .toList());
    }

    /** One line for the terminal. */
    public String summary() {
        return String.format(
                Locale.ROOT,
                "%-10s  %s  (%d failed, %d not checked%s)",
                status.map(Status::name).orElse(""),
                file,
                failed,
                notChecked,
                outOfScope.isEmpty() ? "" : ", some topics out of scope");
    }

    public static PortfolioRow refused(Path file, String problem) {
        return new PortfolioRow(
                file.toString(),
                "",
                "",
                Optional.empty(),
                0,
                0,
                0,
                0,
                Optional.empty(),
                "",
                problem,
                Optional.empty(),
                List.of());
    }
}
