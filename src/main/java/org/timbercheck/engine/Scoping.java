package org.timbercheck.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.timbercheck.findings.Exclusion;
import org.timbercheck.findings.Finding;
import org.timbercheck.findings.Verdict;
import org.timbercheck.project.Project;
import org.timbercheck.source.Names;
import org.timbercheck.standards.Topics;

/** Leaves out what a project puts out of scope. That lifts only the duty to check: a failure that was found still stands. */
final class Scoping {
    private final Topics topics;
    private final Map<String, List<Exclusion>> byElement = new LinkedHashMap<>();

    Scoping(Project project) {
        topics = project.code().library().topics();
        project.outOfScope().forEach((topic, reason) -> add(topic, "", reason));
        project.elements()
                .forEach(element -> element.byName("out_of_scope")
                        .forEach((topic, reason) ->
                                add(topic, element.id(), reason.value().key())));
    }

    private void add(String topic, String element, String reason) {
        byElement
                .computeIfAbsent(element, any -> new ArrayList<>())
                .add(new Exclusion(topic, element, reason, new ArrayList<>()));
    }

    /** Whether a finding is left out; if so, it is noted under its exclusion. */
    boolean leavesOut(Finding finding) {
        Optional<Exclusion> exclusion =
                finding.verdict() == Verdict.NOT_CHECKED ? exclusionOf(finding) : Optional.empty();
        exclusion.ifPresent(found ->
                found.checks().add(finding.element() + ": " + finding.clause().title()));
        return exclusion.isPresent();
    }

    Optional<Exclusion> exclusionOf(Finding finding) {
        return Stream.concat(Parts.lineage(finding.element()).stream(), Stream.of(""))
                .flatMap(element -> byElement.getOrDefault(element, List.of()).stream())
                .filter(exclusion ->
                        topics.covers(exclusion.topic(), finding.clause().topic()))
                .findFirst();
    }

    List<Exclusion> exclusions() {
        return byElement.values().stream()
                .flatMap(List::stream)
                .map(one -> new Exclusion(
                        one.topic(),
                        one.element(),
                        one.reason(),
                        one.checks().stream().sorted(Names.NATURAL_ORDER).toList()))
                .toList();
    }
}
