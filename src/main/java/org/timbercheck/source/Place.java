package org.timbercheck.source;

import java.nio.file.Path;

/** Where something stands in a file. Line 0 means the file as a whole. */
public record Place(String file, int line) {
    public static final Place COMMAND_LINE = new Place("command line", 0);

    public static Place of(Path file) {
        return new Place(file.toString(), 0);
    }

    /** Without its folders. */
    public String fileName() {
        return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
    }

    /** Without its folders and its ending. */
    public String stem() {
        return fileName().replaceFirst("\\.\\w+$", "");
    }

    public Place at(int otherLine) {
        return new Place(file, otherLine);
    }

    @Override
    public String toString() {
        return line > 0 ? file + ":" + line : file;
    }
}
