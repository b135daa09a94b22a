package org.timbercheck.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.timbercheck.source.TextFiles;

/** Writes the files of a test. */
public record Folder(Path path) {
    public Path write(String name, String text) {
        try {
            Path file = path.resolve(name);
            Files.createDirectories(file.getParent());
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String read(String name) {
        return TextFiles.decode(TextFiles.bytes(path.resolve(name)));
    }

    /** Replaces the first place where a text stands, as an editor would. */
    public void edit(String name, String old, String replacement) {
        assertThat(read(name)).contains(old);
        write(name, read(name).replaceFirst(Pattern.quote(old), Matcher.quoteReplacement(replacement)));
    }
}
