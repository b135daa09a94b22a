package org.timbercheck.packs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.timbercheck.testing.Cli;
import org.timbercheck.testing.Folder;

/** Does what docs/annex-changed.md tells its reader to do. */
class WalkThroughTest {
    private static final Pattern BLOCK =
            Pattern.compile("(?:Save this as `([^`]+)`:\\s+)?```(\\w*)\\R(.*?)```", Pattern.DOTALL);

    @Test
    void everyStepWorksAsWritten(@TempDir Path temp) throws IOException {
        List<Integer> exits = new ArrayList<>();
        StringBuilder printed = new StringBuilder();
        Matcher block = BLOCK.matcher(Files.readString(Path.of("docs/annex-changed.md")));
        while (block.find()) {
            if (block.group(1) != null) {
                new Folder(temp).write(block.group(1), block.group(3));
            } else if ("text".equals(block.group(2))) {
                assertThat(printed.toString()).contains(block.group(3).strip());
            } else {
                for (String command : block.group(3).lines().toList()) {
                    Cli run = Cli.run(Arrays.stream(command.split(" ", -1))
                            .skip(1)
                            .map(word -> word.matches("my-pack|impact") ? temp.resolve(word) : word)
                            .toArray());
                    exits.add(run.exit());
                    printed.append(run.out()).append(run.err());
                }
            }
        }
        assertThat(exits).as(printed.toString()).containsExactly(0, 0, 0, 1, 0);
        assertThat(printed.toString()).contains("1 passed, 0 failed", "joist  PASS 0.86 -> FAIL 1.07");
        assertThat(temp.resolve("impact"))
                .isDirectoryContaining("glob:**/impact.xlsx")
                .isDirectoryContaining("glob:**/impact.html");
    }
}
