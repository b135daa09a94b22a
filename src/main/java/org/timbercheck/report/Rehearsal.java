package org.timbercheck.report;

import org.timbercheck.report.sheet.Book;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.time.LocalDate;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.timbercheck.findings.Clause;
import org.timbercheck.findings.Element;
import org.timbercheck.findings.Finding;
import org.timbercheck.findings.Origin;
import org.timbercheck.findings.Result;
import org.timbercheck.findings.Verdict;
import org.timbercheck.formula.Citation;
import org.timbercheck.formula.Provenance;
import org.timbercheck.formula.Step;
import org.timbercheck.formula.Type;
import org.timbercheck.formula.Value;
import org.timbercheck.report.page.FindingsPage;
import org.timbercheck.report.review.Review;
import org.timbercheck.report.workbook.FindingsWorkbook;
import org.timbercheck.units.Unit;

/** Writes the reports of a made-up result to nowhere. Loading their classes takes longer than a small check does. */
public final class Rehearsal {
    private Rehearsal() {}

    /** For another thread, while the check runs. */
public static void run() {
try { write(result()); Book.prepare(); } catch (IOException | RuntimeException e) {
// Writing the real reports will meet the same trouble, and report it.
return;
}
}

private static void write(Result result) throws IOException {
        FindingsWorkbook.write(result, Review.NONE, OutputStream.nullOutputStream());
        FindingsPage.write(result, Review.NONE, OutputStream.nullOutputStream());
        FindingsJson.write(result, OutputStream.nullOutputStream());
        Terminal.summary(result, new Screen(new PrintWriter(Writer.nullWriter()), false));
    }

    private static Result result() {
        Clause clause = new Clause("", "", "", "", "", "", "", "", "", false);
        Step input = Step.input(Value.of(0.5)).named("a", "", Type.NUMBER, Unit.NONE);
        Citation stated = Citation.of(Provenance.SECONDARY, "");
        Step step = new Step("b", "", "", Value.of(1), Type.NUMBER, Unit.NONE, "2 * a", stated, List.of(input));
        List<Finding> findings = Stream.of(Verdict.values())
                .map(verdict -> new Finding("", clause, verdict, OptionalDouble.of(1), "", "", "", List.of(step)))
                .toList();
        Origin origin =
                new Origin("", "", "", LocalDate.EPOCH, List.of(), List.of(), List.of(), List.of(), List.of(), false);
        return new Result(
                "",
                origin,
                List.of(Element.of("", "", "", findings)),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of());
    }
}
