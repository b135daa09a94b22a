package org.timbercheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.timbercheck.source.BadInput;
import org.timbercheck.source.Names;
import org.timbercheck.source.Place;
import org.timbercheck.source.SafeFiles;

/** Where results go, and what to say when they cannot. */
final class Outputs {
    private static final Path REPORTS = Path.of("reports");

    private Outputs() {}

    static Path folder(@Nullable Path given, String otherwise) {
        return given == null ? REPORTS.resolve(otherwise) : given;
    }

    /** A folder name for each project: that of its file, or of its folder if the file is just called "project". All differ. */
    static List<String> names(List<Path> projects) {
        Set<String> taken = new HashSet<>();
        List<String> names = new ArrayList<>();
        for (Path project : projects) {
            Path whole = project.toAbsolutePath().normalize();
            String stem = String.valueOf(whole.getFileName()).replaceFirst("\\.\\w+$", "");
            String base = Names.slug(
                    "project".equals(stem) && whole.getNameCount() > 1
                            ? whole.getName(whole.getNameCount() - 2).toString()
                            : stem);
            String name = base.isEmpty() ? "project" : base;
            for (int n = 2; !taken.add(name); n++) {
                name = base + "-" + n;
            }
            names.add(name);
        }
        return names;
    }

    static void write(Path file, SafeFiles.Content content, Streams streams) {
        try {
            SafeFiles.write(file, content);
        } catch (IOException e) {
            throw new BadInput(
                    Place.of(file),
                    "The file cannot be written (" + e.getMessage()
                            + "). Close it if it is open, or choose another --out.");
        }
        streams.err().println("Wrote " + file);
    }
}
