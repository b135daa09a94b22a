package org.timbercheck.api;

import java.nio.file.Path;
import java.util.List;
import org.timbercheck.engine.Version;
import org.timbercheck.imports.Documents;
import org.timbercheck.project.Options;
import org.timbercheck.run.Checker;

/**
 * A checker with its standards, rules and packs. Make one and keep it: it is safe to use from several threads, and
 * quicker after its first check.
 */
public final class Timbercheck {
    private final Checker checker;

    private Timbercheck(List<Path> packs) {
        checker = InputException.guarding(() -> new Checker(packs));
    }

    /** With the built-in standards and rules alone. */
    public static Timbercheck builtIn() {
        return new Timbercheck(List.of());
    }

    /**
     * With packs laid over the built-in files, each over those before it.
     *
     * @throws InputException if a folder is not a pack
     */
    public static Timbercheck withPacks(Path... packs) {
        return new Timbercheck(List.of(packs));
    }

    /** The version of the program. */
    public static String version() {
        return Version.NUMBER;
    }

    /**
     * Opens a project file, a project workbook or an analysis program's export.
     *
     * @throws InputException if it cannot be read
     */
    public LoadedProject load(Path project) {
        return new LoadedProject(checker, InputException.guarding(() -> Documents.open(project)), Options.NONE);
    }
}
