package org.timbercheck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.timbercheck.findings.Result;
import org.timbercheck.report.Format;
import org.timbercheck.report.Terminal;
import picocli.CommandLine.Option;

/** The options that say which reports a check writes. */
final class ReportOptions {
    @Option(
            names = "--format",
            split = ",",
            paramLabel = "FORMAT",
            description = "Any of xlsx, html, json and csv; all but csv by default.")
    private List<Format> formats = new ArrayList<>();

    /** Safe to call for several projects at once, each with its own folder. */
    List<Path> write(Result result, Path folder, Streams streams) {
        return Format.writeAll(result, formats.isEmpty() ? Format.USUAL : formats, folder);
    }

    void summarise(Result result, Streams streams) {
        Terminal.summary(result, streams.out());
    }
}
