package org.timbercheck.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.timbercheck.source.BadInput;
import org.timbercheck.source.Place;
import org.timbercheck.source.Problems;
import org.timbercheck.source.SafeFiles;
import picocli.CommandLine.Option;

/** Writes the files of a new project, and spares those that the user may have edited. */
final class NewFiles {
    @Option(names = "--force", description = "Replaces files that are already there.")
    private boolean force;

    void write(Path folder, Map<String, SafeFiles.Content> files, Streams streams) {
        Problems problems = new Problems();
        files.keySet().stream()
                .map(folder::resolve)
                .filter(file -> !force && Files.exists(file))
                .forEach(file -> problems.add(
                        Place.of(file),
                        "This file is already there. Choose another folder, or replace it with --force."));
        problems.stopIfAny();
        files.forEach((name, content) -> {
            try {
                SafeFiles.write(folder.resolve(name), content);
            } catch (IOException e) {
                throw new BadInput(
                        Place.of(folder), name + " cannot be written here. Choose a folder that you may write to.");
            }
            streams.err().println("Wrote " + folder.resolve(name));
        });
    }
}
