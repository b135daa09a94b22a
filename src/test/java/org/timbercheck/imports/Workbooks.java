package org.timbercheck.imports;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Small workbooks from text: {@code ## name} starts a sheet, and {@code |} ends a cell. */
final class Workbooks {
    private Workbooks() {}

    static Path write(Path file, String text) throws IOException {
        return write(file, text, workbook -> {});
    }

    /** A cell that starts with = is a formula without a saved result, and one with ' is text. */
    static Path write(Path file, String text, Consumer<Workbook> finish) throws IOException {
        try (Workbook workbook = file.toString().endsWith(".xls") ? new HSSFWorkbook() : new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            for (String line : text.lines().toList()) {
                if (line.startsWith("## ")) {
                    workbook.createSheet(line.substring(3));
                } else {
                    var sheet = workbook.getSheetAt(workbook.getNumberOfSheets() - 1);
                    fill(sheet.createRow(sheet.getLastRowNum() + 1), line.split("\\|"));
                }
            }
            finish.accept(workbook);
            workbook.write(out);
        }
        return file;
    }

    private static void fill(Row row, String[] cells) {
        for (int i = 0; i < cells.length; i++) {
            if (cells[i].matches("-?\\d+(\\.\\d+)?")) {
                row.createCell(i).setCellValue(Double.parseDouble(cells[i]));
            } else if (cells[i].startsWith("=")) {
                row.createCell(i).setCellFormula(cells[i].substring(1));
            } else if (!cells[i].isEmpty()) {
                row.createCell(i).setCellValue(cells[i].replaceFirst("^'", ""));
            }
        }
    }
}
