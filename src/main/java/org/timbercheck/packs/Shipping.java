package org.timbercheck.packs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.timbercheck.engine.RuleCache;
import org.timbercheck.engine.RuleFiles;
import org.timbercheck.run.Checker;
import org.timbercheck.standards.shelf.Shelf;

/** Run by the build: compiles the built-in rules into the program, and clears out what an earlier build left there. */
public final class Shipping {
    private Shipping() {}

    /** The one argument is the folder that becomes {@code built-in} in the jar. */
    public static void main(String[] arguments) throws IOException {
        Path builtIn = Path.of(arguments[0]);
        try (Stream<Path> files = Files.walk(builtIn)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (Files.notExists(
                        Shelf.home().resolve(builtIn.relativize(file).toString()))) {
                    Files.delete(file);
                }
            }
        }
        RuleFiles rules = new Checker(List.of()).engine().files();
        RuleCache.shared().copyTo(rules.all().stream().map(rules::read).toList(), builtIn.resolve(RuleCache.SHIPPED));
    }
}
