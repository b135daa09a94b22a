package org.timbercheck.source;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** The one place where bytes become text. */
public final class TextFiles {
    private TextFiles() {}

    public static byte[] bytes(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (NoSuchFileException e) {
            throw new BadInput(Place.of(file), "There is no such file. Check the name and the folder.");
        } catch (IOException e) {
            throw new BadInput(
                    Place.of(file),
                    "The file cannot be read (" + e.getMessage() + "). Check that it is a file that you may open.");
        }
    }

    /** Goes by the byte-order mark; without one UTF-8, or Windows-1252 where the bytes are not UTF-8. */
    public static String decode(byte[] bytes) {
        if (bytes.length >= 2 && (bytes[0] == -1 && bytes[1] == -2 || bytes[0] == -2 && bytes[1] == -1)) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        try {
            String text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
