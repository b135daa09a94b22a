package org.timbercheck.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import org.timbercheck.findings.Clause;
import org.timbercheck.findings.Element;
import org.timbercheck.findings.Finding;
import org.timbercheck.findings.Result;
import org.timbercheck.formula.Step;

/** The findings as JSON. Programs rely on these fields: add to them, and never rename or remove one. */
public final class FindingsJson {
    public static final int FORMAT = 1;

    private static final JsonFactory FACTORY = new JsonFactory().disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);

    private FindingsJson() {}

    public static JsonGenerator generator(OutputStream out) throws IOException {
        return FACTORY.createGenerator(out);
    }

    public static void write(Result result, OutputStream out) throws IOException {
        try (JsonGenerator json = generator(out)) {
            json.writeStartObject();
            json.writeNumberField("format", FORMAT);
            json.writeStringField("project", result.project());
            json.writeStringField("basis", result.origin().basis());
            json.writeStringField("status", result.status().name());
            json.writeArrayFieldStart("findings");
            for (Element element : result.elements()) {
                for (Finding finding : element.findings()) {
                    writeFinding(finding, element.isGovernedBy(finding), json);
                }
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    public static void writeFinding(Finding finding, boolean governs, JsonGenerator json) throws IOException {
        Clause clause = finding.clause();
        json.writeStartObject();
        json.writeStringField("id", finding.id());
        json.writeStringField("element", finding.element());
        json.writeStringField("title", clause.title());
        json.writeStringField("standard", clause.standard());
        json.writeStringField("edition", clause.edition());
        json.writeStringField("clause", clause.number());
        json.writeStringField("equation", clause.equation());
        json.writeStringField("verdict", finding.verdict().name());
        writeNumber("utilisation", finding.utilisation().orElse(Double.NaN), json);
        json.writeBooleanField("governs", governs);
        json.writeStringField("combination", finding.combination());
        json.writeStringField("message", finding.message());
        json.writeStringField("rule", clause.rule());
        json.writeArrayFieldStart("working");
        for (Step step : finding.working()) {
            json.writeStartObject();
            json.writeStringField("symbol", step.symbol());
            writeNumber("value", step.shown(), json);
            json.writeStringField("unit", step.unit().name());
            json.writeStringField("formula", step.formula());
            json.writeStringField("clause", step.citation().clause());
            json.writeStringField("provenance", step.citation().provenance().word());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void writeNumber(String name, double number, JsonGenerator json) throws IOException {
        if (Double.isNaN(number)) {
            json.writeNullField(name);
        } else {
            json.writeNumberField(name, number);
        }
    }
}
