package org.timbercheck.engine;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.drools.model.Model;
import org.drools.modelcompiler.KieBaseBuilder;
import org.timbercheck.run.Checker;

/**
 * The yardsticks of the benchmark: the least that any program on Drools and POI must do. It starts Drools on our
 * compiled rules, and then parses a force table or writes a workbook of 200 rows.
 */
public final class BareProgram {
    private BareProgram() {}

    /** Puts the compiled rules that a run loads into a folder. */
    public static void store(Checker checker, Checker.Run run, Path folder) throws IOException {
        List<RuleFile> files =
                checker
                        .engine()
                        .book(run.design().project().code())
                        .ableToFire(run.facts().all())
                        .stream()
                        .map(BoundRule::file)
                        .distinct()
                        .toList();
        RuleCache.shared().copyTo(files, folder);
    }

    /** The folder of compiled rules, then a CSV file to read or an xlsx file to write. */
    public static void main(String[] arguments) throws IOException {
        List<Model> models = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of(arguments[0]))) {
            for (Path file : files.toList()) {
                CompiledRules compiled =
                        CompiledRules.read(Files.readAllBytes(file)).orElseThrow();
                models.add(compiled.newModel(compiled.newLoader()));
            }
        }
        KieBaseBuilder.createKieBaseFromModel(models).newKieSession().fireAllRules();
        if (arguments[1].endsWith(".csv")) {
            System.out.println(sum(Path.of(arguments[1])));
        } else {
            workbook(Path.of(arguments[1]));
        }
    }

    private static double sum(Path table) throws IOException {
        double sum = 0;
        try (CsvReader<CsvRecord> reader = CsvReader.builder().ofCsvRecord(table)) {
            reader.skipLines(1);
            for (CsvRecord row : reader) {
                for (int cell = 3; cell < row.getFieldCount(); cell++) {
                    sum += Double.parseDouble(row.getField(cell));
                }
            }
        }
        return sum;
    }

    private static void workbook(Path file) throws IOException {
        try (SXSSFWorkbook book = new SXSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            Sheet sheet = book.createSheet();
            for (int line = 0; line < 200; line++) {
                Row row = sheet.createRow(line);
                IntStream.range(0, 12).forEach(cell -> row.createCell(cell).setCellValue("cell " + cell));
            }
            book.write(out);
        }
    }
}
