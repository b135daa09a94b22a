package org.timbercheck.testing;

import java.nio.file.Path;
import java.util.List;
import org.timbercheck.findings.Element;
import org.timbercheck.findings.Finding;
import org.timbercheck.findings.Result;
import org.timbercheck.project.Document;
import org.timbercheck.project.Options;
import org.timbercheck.run.Checker;
import org.timbercheck.source.Yaml;

/** Checks projects for tests, with one checker for all of them so that the standards load once. */
public final class Projects {
    public static final Checker CHECKER = new Checker(List.of());

    private Projects() {}

    public static Checker.Run run(String yaml) {
        return CHECKER.run(document(yaml), Options.NONE);
    }

    public static Document document(String yaml) {
        return new Document(Yaml.parse(yaml, "project.yaml").mapping(), Path.of(""), List.of(), List.of());
    }

    public static Result check(String yaml) {
        return run(yaml).result();
    }

    public static Result check(Path file) {
        return CHECKER.check(file, Options.NONE);
    }

    /** The finding of a rule, by the rule's name. */
    public static Finding finding(Result result, String element, String title) {
        List<Finding> findings = result.element(element).map(Element::findings).orElse(List.of());
        return findings.stream()
                .filter(finding -> finding.clause().title().equals(title))
                .findFirst()
                .orElseThrow(() -> new AssertionError(element + " has no finding '" + title + "', only "
                        + findings.stream()
                                .map(finding -> finding.clause().title())
                                .toList()));
    }

    public static double utilisation(Result result, String element, String title) {
        Finding finding = finding(result, element, title);
        return finding.utilisation()
                .orElseThrow(() -> new AssertionError(finding.id() + " has no utilisation: " + finding.message()));
    }
}
