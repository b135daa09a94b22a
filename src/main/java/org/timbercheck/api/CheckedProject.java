package org.timbercheck.api;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.timbercheck.findings.Result;
import org.timbercheck.report.Format;
import org.timbercheck.report.Reports;

/** The outcome of a check. It is immutable. */
public final class CheckedProject {
    /** FAIL if anything fails, else INCOMPLETE if anything is not checked, else PASS. */
    public enum ProjectStatus {
        PASS,
        INCOMPLETE,
        FAIL
    }

    /** The reports that can be written. */
    public enum ReportFormat {
        XLSX,
        HTML,
        JSON,
        CSV
    }

    private final Result result;

    CheckedProject(Result result) {
        this.result = result;
    }

    public String name() {
        return result.project();
    }

    public String basis() {
        return result.origin().basis();
    }

    public ProjectStatus status() {
        return ProjectStatus.valueOf(result.status().name());
    }

    /** By element, and within an element in clause order. */
    public List<ClauseFinding> findings() {
        return result.elements().stream()
                .flatMap(element -> element.findings().stream()
                        .map(finding -> new ClauseFinding(finding, element.isGovernedBy(finding))))
                .toList();
    }

    /**
     * Writes {@code findings.xlsx} and the like into a folder, as {@code check} does: all or none of them, and keeping
     * any review in the workbook that is there. Without formats, xlsx, html and json.
     *
     * @return the files written
     * @throws InputException if they cannot be written
     */
    public List<Path> write(Path folder, ReportFormat... formats) {
        List<Format> wanted = formats.length == 0
                ? Format.USUAL
                : Arrays.stream(formats)
                        .distinct()
                        .map(format -> Format.valueOf(format.name()))
                        .toList();
        return InputException.guarding(
                () -> Reports.write(result, wanted, folder, Optional.empty()).files());
    }
}
