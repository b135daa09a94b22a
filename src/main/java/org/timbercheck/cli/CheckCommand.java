package org.timbercheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.timbercheck.findings.Result;
import org.timbercheck.report.FindingsJson;
import org.timbercheck.source.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code timbercheck check}. */
@Command(name = "check", description = "Checks a project and writes its reports.")
final class CheckCommand implements Callable<Integer> {
    private final Streams streams;

    @Parameters(
            arity = "1..*",
            paramLabel = "PROJECT",
            description = "A project file, or an analysis program's export.")
    private List<Path> projects = new ArrayList<>();

    @Mixin
    private RunOptions run = new RunOptions();

    @Option(names = "--out", paramLabel = "DIR", description = "Where the reports go; reports/<project>/ by default.")
    private @Nullable Path out;

    @Mixin
    private ReportOptions reports = new ReportOptions();

    @Option(names = "--json", description = "Prints the findings as JSON, and writes files only if --out is given.")
    private boolean json;

    CheckCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        Result result = run.checker().check(projects.get(0), run.options());
        if (!json || out != null) {
            Path folder = out == null ? Path.of("reports", Names.slug(result.project())) : out;
            reports.write(result, folder, streams).forEach(file -> streams.err().println("Wrote " + file));
        }
        if (json) {
            FindingsJson.write(result, streams.bytes());
        } else {
            reports.summarise(result, streams);
        }
        return Exit.of(result.status());
    }
}
