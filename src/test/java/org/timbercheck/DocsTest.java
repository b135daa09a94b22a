package org.timbercheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.timbercheck.testing.Cli;

class DocsTest {
    private static final Pattern LINK = Pattern.compile("]\\(([^)#:]+)[^):]*\\)");

    @Test
    void theKeyReferenceIsUpToDate() throws IOException {
        assertThat(Files.readString(Path.of("docs/project-keys.md")))
                .as("Run: bin/timbercheck keys > docs/project-keys.md")
                .isEqualToNormalizingNewlines(Cli.run("keys").out());
    }

    @Test
    void everyLinkLeadsSomewhereAndTheReadmeNamesEveryPage() throws IOException {
        String readme = Files.readString(Path.of("README.md"));
        List<Path> pages =
                new ArrayList<>(List.of(Path.of("README.md"), Path.of("CONTRIBUTING.md"), Path.of("CHANGELOG.md")));
        try (Stream<Path> files = Files.list(Path.of("docs"))) {
            files.filter(file -> file.toString().endsWith(".md")).forEach(page -> {
                assertThat(readme).contains("docs/" + page.getFileName());
                pages.add(page);
            });
        }
        for (Path page : pages) {
            LINK.matcher(Files.readString(page))
                    .results()
                    .forEach(link -> assertThat(page.resolveSibling(link.group(1)))
                            .as(page.toString())
                            .exists());
        }
    }
}
