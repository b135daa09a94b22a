package org.timbercheck.diff;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.timbercheck.findings.Finding;
import org.timbercheck.findings.Impact;
import org.timbercheck.findings.PortfolioRow;
import org.timbercheck.report.FindingsJson;
import org.timbercheck.report.content.JsonOut;

/** An impact as JSON. Programs rely on these fields: add to them, and never rename or remove one. */
public final class ImpactJson {
    private ImpactJson() {}

    public static void write(Impact impact, OutputStream out) throws IOException {
        try (JsonGenerator json = JsonOut.to(out)) {
            json.writeStartObject();
            json.writeNumberField("format", FindingsJson.FORMAT);
            json.writeArrayFieldStart("changes");
            for (Impact.OnProject project : impact.projects()) {
                for (Impact.Change change : project.changes()) {
                    write(project, change, json);
                }
            }
            json.writeEndArray();
            json.writeArrayFieldStart("projects");
            for (Impact.OnProject project : impact.projects()) {
                writeFields(
                        json,
                        "project",
                        project.project(),
                        "file",
                        project.file(),
                        "from",
                        project.from().basis(),
                        "to",
                        project.to().basis(),
                        "status_before",
                        project.before().name(),
                        "status_after",
                        project.after().name(),
                        "version",
                        project.to().version());
            }
            for (PortfolioRow refused : impact.refused()) {
                writeFields(json, "file", refused.file(), "problem", refused.problem());
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private static void write(Impact.OnProject project, Impact.Change change, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("project", project.project());
        json.writeStringField("element", change.element());
        json.writeStringField(
                "status_before",
                change.before().map(side -> side.status().name()).orElse(null));
        json.writeStringField(
                "status_after", change.after().map(side -> side.status().name()).orElse(null));
        write(change.shown(), change, true, json);
        json.writeArrayFieldStart("findings");
        for (Impact.Move move : change.moves()) {
            json.writeStartObject();
            write(move, change, false, json);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void write(Impact.Move move, Impact.Change change, boolean withWorking, JsonGenerator json)
            throws IOException {
        write(
                "before",
                move.before().map(finding -> withWorking ? finding : finding.withoutWorking()),
                change.before(),
                json);
        write(
                "after",
                move.after().map(finding -> withWorking ? finding : finding.withoutWorking()),
                change.after(),
                json);
        json.writeArrayFieldStart("causes");
        for (Impact.Cause cause : move.causes()) {
            writeFields(
                    json,
                    cause.isRule() ? "rule" : "symbol",
                    cause.symbol(),
                    "name",
                    cause.name(),
                    "before",
                    cause.before(),
                    "after",
                    cause.after(),
                    "clause",
                    cause.clause());
        }
        json.writeEndArray();
    }

    private static void write(String field, Optional<Finding> finding, Optional<Impact.Side> side, JsonGenerator json)
            throws IOException {
        json.writeFieldName(field);
        if (finding.isEmpty()) {
            json.writeNull();
        } else {
            FindingsJson.writeFinding(
                    finding.get(),
                    side.filter(one -> one.governing().id().equals(finding.get().id()))
                            .isPresent(),
                    json);
        }
    }

    private static void writeFields(JsonGenerator json, String... namesAndValues) throws IOException {
        json.writeStartObject();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            json.writeStringField(namesAndValues[i], namesAndValues[i + 1]);
        }
        json.writeEndObject();
    }
}
