package org.timbercheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.timbercheck.findings.Verdict;
import org.timbercheck.project.Options;
import org.timbercheck.run.Checker;
import org.timbercheck.testing.Folder;
import org.timbercheck.testing.Projects;

class RuleCacheTest {
    private static final String TIE =
            "basis: EN\nmembers: [{id: T, grade: C24, b: 45 mm, h: 145 mm, service_class: 1, forces: [{combination: U, duration: medium, N: 5 kN}]}]\n";

    @TempDir
    private Path temp;

    /** Its rule is not built in, so it is compiled whatever the program ships with. */
    private Verdict check() {
        Checker checker = new Checker(List.of(temp.resolve("pack")), new RuleCache(temp.resolve("cache")));
        return Projects.finding(
                        checker.run(Projects.document(TIE), Options.NONE).result(), "T", "Own rule")
                .verdict();
    }

    @Test
    void aDamagedEntryIsRebuiltAlsoByTwoRunsAtOnce() throws IOException {
        new Folder(temp)
                .write(
                        "pack/rules/en1995-1-1/2004/own.drl",
                        "rule \"Own rule\" @clause(\"1\") when $m : Member( ) then check.require($m, \"b >= 50 mm\"); end");
        Checker checker = new Checker(List.of(temp.resolve("pack")));
        RuleFile own = checker.engine()
                .files()
                .read(checker.library().shelf().fromPacks().get(0));
        List<RuleFile> members = checker.engine().files().all().stream()
                .filter(file -> file.path().matches(".*/en199(0|5-1-1)/.*"))
                .map(checker.engine().files()::read)
                .toList();
        RuleCache.shared().copyTo(members, temp.resolve("cache"));
        Path entry = temp.resolve("cache").resolve(own.key() + ".zip");
        byte[] whole = Files.readAllBytes(entry);
        assertThat(CompiledRules.read(whole)).isPresent();
        Random random = new Random(8);
        for (int round = 0; round < 200; round++) {
            byte[] damaged = whole.clone();
            damaged[random.nextInt(damaged.length)] ^= 0x55;
            CompiledRules.read(round % 2 == 0 ? damaged : Arrays.copyOf(whole, random.nextInt(whole.length)))
                    .ifPresent(read -> assertThat(read)
                            .usingRecursiveComparison()
                            .isEqualTo(CompiledRules.read(whole).orElseThrow()));
        }

        Files.write(entry, Arrays.copyOf(whole, whole.length / 2));
        assertThat(Stream.of(1, 2).parallel().map(any -> check()).toList()).containsExactly(Verdict.FAIL, Verdict.FAIL);
        assertThat(CompiledRules.read(Files.readAllBytes(entry))).isPresent();
    }
}
