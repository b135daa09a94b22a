package org.timbercheck.report;

import java.io.PrintWriter;
import org.timbercheck.findings.Element;
import org.timbercheck.findings.Finding;
import org.timbercheck.findings.Result;
import org.timbercheck.formula.Step;
import org.timbercheck.units.Numbers;

/** A result as text for the terminal. */
public final class Terminal {
    private Terminal() {}

    public static void summary(Result result, PrintWriter out) {
        out.println(result.project() + " under " + result.origin().basis() + ": " + result.status());
        for (Element element : result.elements()) {
            out.println("  " + element.id() + "  " + element.status() + "  " + line(element.governing()));
        }
    }

    public static void explain(Element element, PrintWriter out) {
        out.println(element.id() + ": " + element.status());
        for (Finding finding : element.findings()) {
            out.println();
            out.println(line(finding));
            for (Step step : finding.working()) {
                out.println("    " + step.label() + " = "
                        + (step.formula().isEmpty() ? "" : step.formula() + " = " + step.substituted() + " = ")
                        + step.display());
            }
        }
    }

    private static String line(Finding finding) {
        String utilisation = finding.utilisation().isPresent()
                ? " " + Numbers.utilisation(finding.utilisation().getAsDouble())
                : "";
        return (finding.verdict() + utilisation + "  " + finding.clause().title() + ", "
                        + finding.clause().citation() + "  " + finding.combination() + "  " + finding.message())
                .strip();
    }
}
