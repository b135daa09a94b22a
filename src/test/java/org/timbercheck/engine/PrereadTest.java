package org.timbercheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.timbercheck.run.Checker;
import org.timbercheck.source.Yaml;
import org.timbercheck.standards.shelf.PackFile;
import org.timbercheck.standards.shelf.Preread;

/** What the build has read must be what a run would read. */
class PrereadTest {
    private final Checker checker = new Checker(List.of());

    @Test
    void everyStandardsFileGivesTheTreeThatItsTextDoes() {
        List<PackFile> files = checker.library().shelf().under("standards/", ".yaml");

        assertThat(files).isNotEmpty().allSatisfy(file -> {
            assertThat(Preread.of(file)).isPresent();
            assertThat(file.yaml()).isEqualTo(Yaml.parse(file.text(), file.name()));
        });
    }

    @Test
    void everyRuleFileGivesTheRulesThatItsTextDoes() {
        RuleFiles files = checker.engine().files();

        assertThat(files.all()).isNotEmpty().allSatisfy(file -> {
            RuleFile vetted =
                    RuleFile.vet(file, files.editionOf(file).orElseThrow().standard(), files.factTypes());
            assertThat(Preread.of(file)).isPresent();
            assertThat(files.read(file).rules()).isEqualTo(vetted.rules());
            assertThat(files.read(file).key()).isEqualTo(vetted.key());
        });
    }

    @Test
    void anEditOfOneLetterIsRead(@TempDir Path folder) throws IOException {
        PackFile builtIn =
                checker.library().shelf().file("standards/bases/FI.yaml").orElseThrow();
        Path copy = Files.writeString(folder.resolve("FI.yaml"), builtIn.text().replace("Finland", "Vinland"));

        PackFile edited = new PackFile(builtIn.path(), builtIn.name(), copy);

        assertThat(edited.yaml().mapping().required("name")).isEqualTo("Vinland");
    }
}
