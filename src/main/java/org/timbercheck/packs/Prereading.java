package org.timbercheck.packs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.timbercheck.engine.RuleFiles;
import org.timbercheck.run.Checker;
import org.timbercheck.source.Packer;
import org.timbercheck.source.Problems;
import org.timbercheck.source.SafeFiles;
import org.timbercheck.standards.shelf.PackFile;
import org.timbercheck.standards.shelf.Preread;
import org.timbercheck.standards.shelf.Shelf;

/** Run by the build: parses the built-in standards and vets the built-in rules, for {@link Preread}. */
public final class Prereading {
    private Prereading() {}

    /** The one argument is the folder of the compiled classes. A file with an error is left for a run to report. */
    public static void main(String[] arguments) throws IOException {
        Path resource = Path.of(arguments[0], Preread.RESOURCE);
        Files.deleteIfExists(resource);
        Map<String, Packer> entries = new TreeMap<>();
        Problems leftForLater = new Problems();
        for (PackFile file : new Shelf(List.of()).under("standards/", ".yaml")) {
            leftForLater.attempt(
                    () -> entries.put(file.name(), Preread.entryFor(file).tree(file.yaml())));
        }
        leftForLater.attempt(() -> {
            RuleFiles rules = new Checker(List.of()).engine().files();
            rules.all().forEach(file -> leftForLater.attempt(() -> entries.put(file.name(), rules.packed(file))));
        });
        SafeFiles.write(resource, out -> out.write(Preread.pack(entries)));
    }
}
