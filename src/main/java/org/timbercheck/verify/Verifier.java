package org.timbercheck.verify;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.timbercheck.formula.Step;
import org.timbercheck.formula.Type;
import org.timbercheck.formula.Value;
import org.timbercheck.imports.Documents;
import org.timbercheck.project.Options;
import org.timbercheck.run.Checker;
import org.timbercheck.source.BadInput;
import org.timbercheck.source.Node;
import org.timbercheck.source.Place;
import org.timbercheck.standards.Basis;
import org.timbercheck.standards.Setting;
import org.timbercheck.units.Unit;

/** Checks each reference project with the real product, once per setting, and reads the figures from its runs. */
public final class Verifier {
    private static final Pattern SCALED = Pattern.compile("(?:(1e\\d+) )?(.*)");

    private record Request(Path project, String basis, List<String> editions, List<String> set) {}

    private final Checker checker;

    public Verifier(Checker checker) {
        this.checker = checker;
    }

    /** In the order given. One run is held at a time. */
    public List<Measurement> measure(List<Reference> references) {
        Map<Reference, Measurement> done = new IdentityHashMap<>();
        Map<Request, List<Reference>> byRun = new LinkedHashMap<>();
        for (Reference reference : references) {
            Node.Mapping probe = reference.probe().orElse(null);
            if (probe == null) {
                done.put(
                        reference,
                        Measurement.without(reference, Measurement.Outcome.MISS, "No probe says how to reproduce it."));
            } else if (probe.get("not_reproduced").isPresent()) {
                done.put(
                        reference,
                        Measurement.without(
                                reference, Measurement.Outcome.NOT_REPRODUCED, probe.required("not_reproduced")));
            } else {
                Options options = options(probe);
                Request request = new Request(
                        reference.folder().resolve(probe.required("project")).normalize(),
                        probe.text("basis").orElse(""),
                        options.editions().stream().map(Setting::toString).toList(),
                        options.set().stream().map(Setting::toString).toList());
                byRun.computeIfAbsent(request, any -> new ArrayList<>()).add(reference);
            }
        }
        byRun.forEach((request, group) -> {
            try {
                Checker.Run run = checker.run(
                        Documents.open(request.project()),
                        options(group.get(0).probe().orElseThrow()));
                group.forEach(reference -> done.put(reference, measure(reference, run)));
            } catch (BadInput bad) {
                group.forEach(reference -> done.put(
                        reference,
                        Measurement.without(
                                reference,
                                Measurement.Outcome.MISS,
                                bad.problems().get(0).toString())));
            }
        });
        return references.stream()
                .map(reference -> Objects.requireNonNull(done.get(reference)))
                .toList();
    }

    private static Options options(Node.Mapping probe) {
        return new Options(
                probe.text("basis").map(text -> Basis.parse(text, probe.place())),
                probe.get("editions").map(Setting::allIn).orElse(List.of()),
                probe.get("set").map(Setting::allIn).orElse(List.of()),
                false,
                true);
    }

    private static Measurement measure(Reference reference, Checker.Run run) {
        Node.Mapping probe = reference.probe().orElseThrow();
        try {
            Step step = new Probe(probe, run).read();
            String remark = reference
                    .dispute()
                    .map(dispute ->
                            "The tabulated " + reference.expected() + " is disputed. " + dispute.required("why"))
                    .orElse("");
            if (step.value() instanceof Value.Missing missing) {
                return Measurement.without(reference, Measurement.Outcome.MISS, missing.message());
            }
            if (step.value() instanceof Value.Text || step.type().equals(Type.FLAG)) {
                String word = probe.get("reads_as")
                        .flatMap(words -> words.mapping().text(step.display()))
                        .orElse(step.display());
                return new Measurement(
                        reference,
                        word.equals(reference.target()) ? Measurement.Outcome.MATCH : Measurement.Outcome.MISS,
                        word,
                        Double.NaN,
                        remark);
            }
            double ours = inUnit(step, probe.text("unit").orElse(reference.unit()), probe.place())
                    * probe.text("times").map(Double::parseDouble).orElse(1.0);
            double target = Double.parseDouble(reference.target());
            double deviation = Math.abs(ours - target) < 1e-9 ? 0 : 100 * (ours - target) / Math.abs(target);
            boolean within = Math.abs(deviation) <= reference.tolerance() + 1e-9;
            return new Measurement(
                    reference,
                    within ? Measurement.Outcome.MATCH : Measurement.Outcome.MISS,
                    new BigDecimal(ours, new MathContext(5))
                            .stripTrailingZeros()
                            .toPlainString(),
                    deviation,
                    remark);
        } catch (BadInput | NumberFormatException bad) {
            return Measurement.without(reference, Measurement.Outcome.MISS, String.valueOf(bad.getMessage()));
        }
    }

    private static double inUnit(Step step, String name, Place place) {
        Matcher parts = SCALED.matcher(name);
        Optional<Unit> unit =
                parts.matches() ? Unit.parse("count".equals(name) ? "" : parts.group(2)) : Optional.empty();
        double scale = parts.matches() && parts.group(1) != null ? Double.parseDouble(parts.group(1)) : 1;
        return unit.filter(one -> one.dimension().equals(step.unit().dimension()))
                        .orElseThrow(() -> new BadInput(
                                place,
                                "The probe gives " + step.unit().dimension().describe() + ", which is not measured in '"
                                        + name + "'."))
                        .fromSi(step.value().number())
                / scale;
    }
}
