package org.timbercheck.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.timbercheck.testing.Cli;
import org.timbercheck.testing.Folder;
import org.timbercheck.testing.Projects;

class VerifyTest {
    @Test
    void everyReferenceValueIsReproducedOrListedAndTheManualIsUpToDate() throws IOException {
        Path fixtures = Path.of("fixtures");
        List<Measurement> all = new Verifier(Projects.CHECKER).measure(Reference.allIn(fixtures));
        assertThat(all)
                .filteredOn(one -> one.outcome() == Measurement.Outcome.MISS)
                .extracting(miss -> miss.reference().id() + " " + miss.ours() + " " + miss.remark())
                .isEmpty();
        assertThat(Files.readString(Path.of("reports/verification.md")))
                .as("Run: bin/timbercheck verify")
                .isEqualToNormalizingNewlines(VerificationManual.of(all, fixtures));
    }

    @Test
    void aWrongFactorIsAMiss(@TempDir Path pack) {
        Folder folder = new Folder(pack);
        String grades = "standards/en14080/2013/grades.csv";
        folder.write(grades, new Folder(Path.of("")).read(grades));
        folder.edit(
                grades, "GL30c,glulam,30,19.5,0.5,24.5,2.5,3.5,13000", "GL30c,glulam,30,19.5,0.5,24.5,2.5,3.5,9000");
        Cli run = Cli.run("verify", "--only", "NF-03", "--pack", pack);
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).contains("MISS no-frames NF-03");
    }
}
