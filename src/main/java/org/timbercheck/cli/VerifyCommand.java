package org.timbercheck.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.timbercheck.report.FileSet;
import org.timbercheck.source.BadInput;
import org.timbercheck.source.Place;
import org.timbercheck.standards.shelf.Shelf;
import org.timbercheck.verify.Measurement;
import org.timbercheck.verify.Reference;
import org.timbercheck.verify.Score;
import org.timbercheck.verify.VerificationManual;
import org.timbercheck.verify.Verifier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code timbercheck verify}. */
@Command(
        name = "verify",
        description = "Runs the reference values and writes the verification manual. Exit status 1 on a miss.")
final class VerifyCommand implements Callable<Integer> {
    private final Streams streams;

    @Mixin
    private PackOptions packs = new PackOptions();

    @Option(
            names = "--only",
            paramLabel = "TEXT",
            description = "Only the rows whose building, id or probe file holds this text; writes no manual.")
    private String only = "";

    @Option(names = "--out", paramLabel = "DIR", description = "Where verification.md goes; reports/ by default.")
    private @Nullable Path out;

    VerifyCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        Path fixtures = Shelf.home().resolve("fixtures");
        List<Reference> references = Reference.allIn(fixtures).stream()
                .filter(row -> row.isPickedBy(only))
                .toList();
        if (references.isEmpty()) {
            throw new BadInput(Place.COMMAND_LINE, "No reference value was found. Check --only.");
        }
        List<Measurement> all = new Verifier(packs.checker()).measure(references);
        all.stream()
                .filter(one -> one.outcome() == Measurement.Outcome.MISS)
                .forEach(miss -> streams.out()
                        .println(("MISS " + miss.reference().building() + " "
                                        + miss.reference().id() + ": expected "
                                        + miss.reference().target() + ", ours "
                                        + (miss.ours().isEmpty() ? "none" : miss.ours()) + ". " + miss.remark())
                                .strip()));
        Score score = Score.of(all);
        streams.out()
                .println("Reproduced " + score.published() + " published and " + score.recomputed()
                        + " model-recomputed values; " + score.missed() + " missed; " + score.notReproduced()
                        + " listed as not reproduced.");
        streams.out().flush();
        if (only.isEmpty()) {
            byte[] manual = VerificationManual.of(all, fixtures).getBytes(StandardCharsets.UTF_8);
            Outputs.announce(
                    new FileSet(Outputs.folder(out, ""))
                            .add("verification.md", bytes -> bytes.write(manual))
                            .write(),
                    streams);
        }
        return score.missed() == 0 ? Exit.PASS : Exit.FAIL;
    }
}
