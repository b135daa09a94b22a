package org.timbercheck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.timbercheck.source.Names;

/** Where results go. */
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

    static void announce(List<Path> files, Streams streams) {
        streams.out().flush();
        files.forEach(file -> streams.err().println("Wrote " + file));
    }
}
