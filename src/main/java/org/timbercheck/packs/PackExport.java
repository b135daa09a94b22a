package org.timbercheck.packs;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.timbercheck.engine.Version;
import org.timbercheck.source.BadInput;
import org.timbercheck.source.Place;
import org.timbercheck.source.SafeFiles;
import org.timbercheck.standards.shelf.PackFile;
import org.timbercheck.standards.shelf.Shelf;

/** Copies the built-in rules and standards into a folder, as a pack to edit. */
public final class PackExport {
    private PackExport() {}

    /** Returns the number of files. It never writes over one. */
    public static int to(Path folder) {
        Collection<PackFile> files = new Shelf(List.of()).builtIn();
        Stream.concat(files.stream().map(PackFile::path), Stream.of(Shelf.EXPORT_RECORD))
                .map(folder::resolve)
                .filter(Files::exists)
                .findFirst()
                .ifPresent(taken -> {
                    throw new BadInput(
                            Place.of(taken),
                            "This file is already there, and may hold your edits. Export into a new folder.");
                });
        StringBuilder record = new StringBuilder("# Each file as timbercheck " + Version.NUMBER
                + " exported it. A file that still matches is left to the program,\n"
                + "# so that later corrections reach you. Do not edit this list.\n");
        try {
            for (PackFile file : files) {
                SafeFiles.write(folder.resolve(file.path()), out -> out.write(file.bytes()));
                record.append('"')
                        .append(file.path())
                        .append("\": ")
                        .append(file.hash())
                        .append('\n');
            }
            SafeFiles.write(
                    folder.resolve(Shelf.EXPORT_RECORD),
                    out -> out.write(record.toString().getBytes(StandardCharsets.UTF_8)));
        } catch (IOException e) {
            throw new BadInput(
                    Place.of(folder), "The pack cannot be written (" + e.getMessage() + "). Choose another folder.");
        }
        return files.size();
    }
}
