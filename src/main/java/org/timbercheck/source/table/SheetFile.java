package org.timbercheck.source.table;

import java.nio.file.Path;
import java.util.List;
import org.timbercheck.source.FileType;

/** The sheets of a file. A text file has one. */
public interface SheetFile extends AutoCloseable {
    List<Sheet> sheets();

    @Override
    default void close() {
        // Most books hold nothing open.
    }

    static SheetFile open(Path file) {
        return switch (FileType.of(file)) {
            case XLSX -> XlsxBook.read(file);
            case XLS -> XlsBook.read(file);
            case TEXT -> {
                List<Sheet> only = List.of(TextSheet.of(file));
                yield () -> only;
            }
        };
    }
}
