package org.timbercheck.source.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellType;
import org.timbercheck.source.BadInput;
import org.timbercheck.source.Notation;
import org.timbercheck.source.Place;
import org.timbercheck.source.TextFiles;

/** A workbook in the format of Excel 97 to 2003, which is small enough to hold whole. */
record XlsBook(List<Sheet> sheets) implements SheetFile {
    static SheetFile read(Path file) {
        byte[] bytes = TextFiles.bytes(file);
        try (POIFSFileSystem parts = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
            if (parts.getRoot().hasEntry("EncryptedPackage")) {
                throw new EncryptedDocumentException(file.toString());
            }
            try (HSSFWorkbook workbook = new HSSFWorkbook(parts)) {
                return new XlsBook(IntStream.range(0, workbook.getNumberOfSheets())
                        .mapToObj(index -> copy(file, workbook.getSheetAt(index)))
                        .toList());
            }
        } catch (EncryptedDocumentException e) {
            throw new BadInput(
                    Place.of(file),
                    "The workbook is protected by a password. Open it in Excel and save a copy without one.");
        } catch (IOException | RuntimeException e) {
            throw Archives.damaged(Place.of(file));
        }
    }

    private static Sheet copy(Path file, HSSFSheet sheet) {
        ExcelCells.Merges merges = new ExcelCells.Merges(sheet.getMergedRegions());
        List<SheetRow> rows = new ArrayList<>();
        List<String> texts = new ArrayList<>();
        sheet.forEach(row -> {
            List<String> cells = new ArrayList<>();
            row.forEach(cell -> {
                ExcelCells.put(cells, cell.getColumnIndex(), ExcelCells.text(cell));
                if (cell.getCellType() == CellType.STRING && cell.getColumnIndex() > 0) {
                    texts.add(ExcelCells.text(cell));
                }
            });
            rows.add(merges.row(row.getRowNum() + 1, cells));
        });
        return new Copy(
                sheet.getSheetName(), ExcelCells.place(file, sheet.getSheetName()), ExcelCells.notation(texts), rows);
    }

    private record Copy(String name, Place place, Notation notation, List<SheetRow> rows) implements Sheet {

        @Override
        public void readWhile(Predicate<SheetRow> wanted) {
            Iterator<SheetRow> each = rows.iterator();
            boolean more = true;
            while (more && each.hasNext()) {
                more = wanted.test(each.next());
            }
        }
    }
}
