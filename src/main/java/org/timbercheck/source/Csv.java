package org.timbercheck.source;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a table whose headers are keys with the unit in brackets, {@code b [mm]}, one row at a time. */
public final class Csv {
    private static final Pattern HEADER = Pattern.compile("(.*?)\\s*(?:\\[(.*)])?", Pattern.DOTALL);

    private record Header(String key, String unit, Place place) {}

    private Csv() {}

    /** Empty cells are left out of their row. */
    public static void read(String text, String fileName, Consumer<Node.Mapping> rows) {
        List<Header> headers = new ArrayList<>();
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .allowMissingFields(true)
                .allowExtraFields(true)
                .ofCsvRecord(text)) {
            for (CsvRecord record : reader) {
                Place place = new Place(fileName, (int) record.getStartingLineNumber());
                if (headers.isEmpty()) {
                    record.getFields().forEach(cell -> headers.add(header(cell, place)));
                } else {
                    row(record, headers, place).ifPresent(rows);
                }
            }
        } catch (IOException | CsvParseException e) {
            throw new BadInput(
                    new Place(fileName, 0), "This is not a CSV table (" + e.getMessage() + "). Check its quotes.");
        }
    }

    private static Header header(String cell, Place place) {
        Matcher parts = HEADER.matcher(cell.strip());
        return parts.matches() && parts.group(2) != null
                ? new Header(parts.group(1), parts.group(2).strip(), place)
                : new Header(cell.strip(), "", place);
    }

    private static Optional<Node.Mapping> row(CsvRecord record, List<Header> headers, Place place) {
        List<Node.Field> fields = new ArrayList<>(headers.size());
        for (int i = 0; i < record.getFieldCount(); i++) {
            String cell = record.getField(i).strip();
            if (cell.isEmpty()) {
                continue;
            }
            if (i >= headers.size()) {
                throw new BadInput(place, "This row has more cells than the header. Put text with a comma in quotes.");
            }
            Header header = headers.get(i);
            fields.add(new Node.Field(header.key(), new Node.Scalar(cell, header.unit(), place), header.place()));
        }
        return fields.isEmpty() ? Optional.empty() : Optional.of(new Node.Mapping(fields, place));
    }
}
