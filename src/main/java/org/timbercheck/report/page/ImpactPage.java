package org.timbercheck.report.page;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.timbercheck.findings.Clause;
import org.timbercheck.findings.Finding;
import org.timbercheck.findings.Impact;
import org.timbercheck.report.content.ImpactWording;
import org.timbercheck.report.content.Particular;
import org.timbercheck.report.content.Wording;

/** impact.html: what a change of basis, edition or pack does. */
public final class ImpactPage {
    /** A browser lays out a table of this size at once; the workbook has every row. */
    private static final int MOST_ROWS = 3000;

    private static final int MOST_SIDES = 20;

    private record Moved(String project, String element, Impact.Move move) {}

    private final Html html;
    private final Impact impact;
    private final List<Moved> moved = new ArrayList<>();

    private ImpactPage(Html html, Impact impact) {
        this.html = html;
        this.impact = impact;
        for (Impact.OnProject project : impact.projects()) {
            String name = impact.projects().size() > 1 ? project.project() : "";
            project.changes()
                    .forEach(change ->
                            change.moves().forEach(move -> moved.add(new Moved(name, change.element(), move))));
        }
        moved.sort(Comparator.comparing((Moved one) -> !one.move.newlyFails())
                .thenComparing(one -> !one.move.verdictChanged()));
    }

    public static void write(Impact impact, OutputStream out) throws IOException {
        String script = Html.resource("impact.js");
        String title = "Impact on " + ImpactWording.title(impact);
        Html html = new Html(out);
        html.begin(title, script);
        html.banner(
                title,
                "What moves between two bases, editions or packs",
                ImpactWording.tone(impact),
                ImpactWording.headline(impact),
                ImpactWording.sentence(impact));
        html.markup("<main>");
        ImpactPage page = new ImpactPage(html, impact);
        page.projects();
        page.causes();
        page.findings();
        page.sides();
        html.markup("</main>");
        html.end(script);
    }

    private void projects() throws IOException {
        html.tag("h2", "", "Status");
        html.table("Project", "From", "To", "Before", "After", "Elements that change");
        for (Impact.OnProject project : impact.projects()) {
            html.markup("<tr>");
            html.cells(project.project(), project.from().basis(), project.to().basis());
            html.badge(project.before(), project.before().name());
            html.badge(project.after(), project.after().name());
            html.cells(project.changes().size() + " of " + project.elements());
            html.markup("</tr>\n");
        }
        html.endTable();
        html.particulars(
                "Could not be compared",
                impact.refused().stream()
                        .map(row -> new Particular(row.file(), row.problem()))
                        .toList());
    }

    private void causes() throws IOException {
        Map<Impact.Cause, Integer> counts = new LinkedHashMap<>();
        moved.forEach(one -> one.move.causes().forEach(cause -> counts.merge(cause, 1, Integer::sum)));
        if (counts.isEmpty()) {
            return;
        }
        html.tag("h2", "", "Causes");
        html.table("Value or rule", "Before", "After", "Clause", "Findings");
        for (Map.Entry<Impact.Cause, Integer> count : counts.entrySet().stream()
                .sorted(Comparator.comparingInt(one -> -one.getValue()))
                .limit(MOST_ROWS)
                .toList()) {
            Impact.Cause cause = count.getKey();
            html.row(
                    cause.name(),
                    cause.before(),
                    cause.after(),
                    cause.clause(),
                    count.getValue().toString());
        }
        html.endTable();
    }

    private void findings() throws IOException {
        html.markup(Html.resource("impact.html"));
        html.markup("<div id=\"moves\">");
        html.table("Element", "Check", "Before", "After", "Change", "Causes");
        for (Moved one : moved.subList(0, Math.min(MOST_ROWS, moved.size()))) {
            Clause clause = ImpactWording.either(one.move).clause();
            html.markup(one.move.verdictChanged() ? "<tr class=\"turned\">" : "<tr>");
            html.cells(
                    Wording.joined(": ", one.project, one.element), clause.title() + "\n" + Wording.citation(clause));
            side(one.move.before());
            side(one.move.after());
            html.cells(
                    ImpactWording.turn(one.move),
                    one.move.causes().stream().map(ImpactWording::cause).collect(Collectors.joining("\n")));
            html.markup("</tr>\n");
        }
        html.endTable();
        html.markup("</div>");
        if (moved.size() > MOST_ROWS) {
            html.tag("p", "", "And " + (moved.size() - MOST_ROWS) + " more, in impact.xlsx.");
        }
    }

    private void side(Optional<Finding> side) throws IOException {
        if (side.isPresent()) {
            html.badge(side.get().verdict(), Wording.outcome(side.get()));
        } else {
            html.cells("none");
        }
    }

    private void sides() throws IOException {
        for (Impact.OnProject project :
                impact.projects().stream().limit(MOST_SIDES).toList()) {
            html.tag("h2", "", "What " + project.project() + " rests on");
            html.table("", "Before", "After");
            for (ImpactWording.Compared line : ImpactWording.sides(project)) {
                html.row(line.label(), line.before(), line.after().equals(line.before()) ? "the same" : line.after());
            }
            html.endTable();
        }
        if (impact.projects().size() > MOST_SIDES) {
            html.tag("p", "", "The sheet Sides of impact.xlsx has the inputs and editions of the other projects.");
        }
    }
}
