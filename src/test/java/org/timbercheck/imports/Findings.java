package org.timbercheck.imports;

import java.nio.file.Path;
import java.util.List;
import org.timbercheck.testing.Projects;

/** Results in a form that can be compared. */
final class Findings {
    private Findings() {}

    /** Every finding with its unrounded utilisation. */
    static List<String> of(Path project) {
        return Projects.check(project).elements().stream()
                .flatMap(element -> element.findings().stream())
                .map(finding -> finding.id() + " " + finding.verdict() + " " + finding.utilisation() + " "
                        + finding.combination() + " " + finding.message())
                .toList();
    }
}
