package org.timbercheck.testing;

import java.nio.file.Path;
import java.util.List;

/** Results in a form that can be compared. */
public final class Outcomes {
    private Outcomes() {}

    /** Every finding with its unrounded utilisation. */
    public static List<String> of(Path project) {
        return Projects.check(project).elements().stream()
                .flatMap(element -> element.findings().stream())
                .map(finding -> finding.id() + " " + finding.verdict() + " " + finding.utilisation() + " "
                        + finding.combination() + " " + finding.message())
                .toList();
    }
}
