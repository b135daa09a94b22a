package org.timbercheck.report;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.timbercheck.findings.Clause;
import org.timbercheck.findings.Element;
import org.timbercheck.findings.Finding;
import org.timbercheck.findings.Result;
import org.timbercheck.formula.Citation;
import org.timbercheck.formula.Step;
import org.timbercheck.formula.Type;
import org.timbercheck.formula.Value;
import org.timbercheck.report.content.JsonOut;
import org.timbercheck.report.content.Wording;
import org.timbercheck.report.review.Remark;
import org.timbercheck.report.review.Review;

/** The findings as JSON. Programs rely on these fields: add to them, and never rename or remove one. */
public final class FindingsJson {
    static final int FORMAT = 1;

    private final JsonGenerator json;

    /** The findings of an element share most of their steps, so each is put into words once. */
    private final Map<Step, SerializableString> written = new IdentityHashMap<>();

    private final ByteArrayOutputStream stepBytes = new ByteArrayOutputStream();
    private final JsonGenerator stepJson;

    private FindingsJson(JsonGenerator json) throws IOException {
        this.json = json;
        stepJson = JsonOut.to(stepBytes).setRootValueSeparator(null);
    }

    public static void write(Result result, OutputStream out) throws IOException {
        write(result, Review.NONE, out);
    }

    public static void write(Result result, Review review, OutputStream out) throws IOException {
        try (JsonGenerator json = JsonOut.to(out)) {
            json.writeStartObject();
            json.writeNumberField("format", FORMAT);
            json.writeStringField("project", result.project());
            json.writeStringField("basis", result.origin().basis());
            json.writeStringField("status", result.status().name());
            ResultJson.writeBackground(result, review, json);
            FindingsJson findings = new FindingsJson(json);
            findings.information(result);
            findings.findings(result, review);
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    /** One finding as an object, for a report that has findings in other places. */
    static void writeFinding(Finding finding, boolean governs, JsonGenerator json) throws IOException {
        new FindingsJson(json).finding(finding, governs, Review.NONE);
    }

    private void findings(Result result, Review review) throws IOException {
        json.writeArrayFieldStart("findings");
        for (Element element : result.elements()) {
            written.clear();
            for (Finding finding : element.findings()) {
                finding(finding, element.isGovernedBy(finding), review);
            }
        }
        json.writeEndArray();
    }

    private void finding(Finding finding, boolean governs, Review review) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", finding.id());
        subject(finding.element(), finding.clause());
        json.writeStringField("verdict", finding.verdict().name());
        JsonOut.number(json, "utilisation", finding.utilisation().orElse(Double.NaN));
        json.writeBooleanField("governs", governs);
        json.writeStringField("combination", finding.combination());
        json.writeStringField("position", finding.position());
        json.writeStringField("message", finding.message());
        json.writeStringField("rule", finding.clause().rule());
        Optional<Review.Carried> carried = review.of(finding);
        if (carried.isPresent()) {
            Remark remark = carried.get().decided().remark();
            json.writeObjectFieldStart("review");
            json.writeStringField("decision", remark.decision());
            json.writeStringField("comment", remark.comment());
            json.writeStringField("name", remark.name());
            json.writeStringField("date", remark.date());
            json.writeBooleanField("stale", carried.get().stale());
            json.writeEndObject();
        }
        working(finding.working());
        json.writeEndObject();
    }

    private void information(Result result) throws IOException {
        JsonOut.objects(json, "information", result.information(), item -> {
            subject(item.element(), item.clause());
            value(item.step(), json);
            json.writeStringField("combination", item.combination());
            json.writeStringField("message", item.message());
            json.writeStringField("rule", item.clause().rule());
            working(Step.inOrder(item.results()));
        });
    }

    private void subject(String element, Clause clause) throws IOException {
        json.writeStringField("element", element);
        json.writeStringField("title", clause.title());
        json.writeStringField("standard", clause.standard());
        json.writeStringField("edition", clause.edition());
        json.writeStringField("clause", clause.number());
        json.writeStringField("equation", clause.equation());
        json.writeStringField("follows", clause.follows());
        json.writeStringField("topic", clause.topic());
    }

    private void working(List<Step> steps) throws IOException {
        json.writeArrayFieldStart("working");
        for (Step step : steps) {
            SerializableString text = written.get(step);
            if (text == null) {
                stepBytes.reset();
                step(step, stepJson);
                stepJson.flush();
                text = new SerializedString(stepBytes.toString(StandardCharsets.UTF_8));
                written.put(step, text);
            }
            json.writeRawValue(text);
        }
        json.writeEndArray();
    }

    private static void step(Step step, JsonGenerator json) throws IOException {
        Citation citation = step.citation();
        json.writeStartObject();
        json.writeStringField("symbol", step.symbol());
        JsonOut.unlessEmpty(json, "row", step.row());
        value(step, json);
        json.writeStringField("formula", step.formula());
        JsonOut.unlessEmpty(json, "substituted", Wording.numbers(step));
        JsonOut.unlessEmpty(json, "meaning", step.means());
        JsonOut.unlessEmpty(json, "standard", citation.standard());
        JsonOut.unlessEmpty(json, "edition", citation.edition());
        json.writeStringField("clause", citation.clause());
        json.writeStringField("provenance", citation.provenance().word());
        JsonOut.unlessEmpty(json, "source", citation.source());
        json.writeEndObject();
    }

    private static void value(Step step, JsonGenerator json) throws IOException {
        JsonOut.number(json, "value", step.shown());
        json.writeStringField("unit", step.unit().name());
        if (step.value() instanceof Value.Text
                || step.value() instanceof Value.Num && step.type().equals(Type.FLAG)) {
            json.writeStringField("text", step.display());
        }
    }
}
