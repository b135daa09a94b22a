package org.timbercheck.source.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.timbercheck.source.Names;
import org.timbercheck.source.Notation;
import org.timbercheck.source.Place;

/** Cells of either Excel format as text: the stored value in full, whatever rounding the sheet shows. */
final class ExcelCells {
    static final int ROWS_FOR_NOTATION = 2000;
    static final String NO_VALUE = "#VALUE!";

    private static final MathContext EXCEL_FIGURES = new MathContext(15);

    private ExcelCells() {}

    /** Excel turns a typed 1.5 into the first of May in some countries, so a date must never pass for its serial number. */
    static String number(double value, String format) {
        if (!Double.isFinite(value)) {
            return NO_VALUE;
        }
        if (!format.isEmpty() && DateUtil.isADateFormat(-1, format) && value >= 0 && value < 3e6) {
            return DateUtil.getLocalDateTime(value).toLocalDate().toString();
        }
        boolean percent = format.replaceAll("\"[^\"]*\"|\\\\.", "").contains("%");
        BigDecimal exact = BigDecimal.valueOf(value)
                .round(EXCEL_FIGURES)
                .movePointRight(percent ? 2 : 0)
                .stripTrailingZeros();
        return (Math.abs(exact.scale()) < 30 ? exact.toPlainString() : exact.toString()) + (percent ? " %" : "");
    }

    static String text(Cell cell) {
        CellType type = cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType();
        return switch (type) {
            case NUMERIC ->
                number(
                        cell.getNumericCellValue(),
                        Objects.toString(cell.getCellStyle().getDataFormatString(), ""));
            case STRING -> Names.trim(cell.getStringCellValue());
            case BOOLEAN -> String.valueOf(cell.getBooleanCellValue());
            case ERROR ->
                FormulaError.isValidCode(cell.getErrorCellValue())
                        ? FormulaError.forInt(cell.getErrorCellValue()).getString()
                        : NO_VALUE;
            default -> "";
        };
    }

    /** @param texts the sheet's first cells that are stored as text; its numbers are never in doubt */
    static Notation notation(List<String> texts) {
        Notation shown = Notation.shownBy(texts.stream(), Notation.UNKNOWN);
        boolean doubtfulPoint = texts.stream()
                .anyMatch(text -> text.contains(".") && shown.ambiguity(text).isPresent());
        if (doubtfulPoint) {
            return shown;
        }
        return shown == Notation.COMMA ? Notation.EITHER : Notation.POINT;
    }

    static Place place(Path file, String sheet) {
        return new Place(file + "[" + sheet + "]", 0);
    }

    /** Gives every cell of a merged range the value of its first, as a person reads it. Takes the rows in order. */
    static final class Merges {
        private static final int WIDEST = 256;

        private record Open(CellRangeAddress range, String value) {}

        private final Map<Integer, List<CellRangeAddress>> byFirstRow;
        private final List<Open> open = new ArrayList<>();

        Merges(Collection<CellRangeAddress> ranges) {
            byFirstRow = ranges.stream()
                    .filter(range -> range.getFirstColumn() >= 0)
                    .collect(Collectors.groupingBy(CellRangeAddress::getFirstRow));
        }

        SheetRow row(int line, List<String> cells) {
            open.removeIf(merged -> merged.range().getLastRow() < line - 1);
            for (CellRangeAddress range : byFirstRow.getOrDefault(line - 1, List.of())) {
                if (range.getFirstColumn() < cells.size()) {
                    open.add(new Open(range, cells.get(range.getFirstColumn())));
                }
            }
            for (Open merged : open) {
                for (int column = merged.range().getFirstColumn();
                        column <= Math.min(merged.range().getLastColumn(), WIDEST);
                        column++) {
                    if (column >= cells.size() || cells.get(column).isEmpty()) {
                        put(cells, column, merged.value());
                    }
                }
            }
            return new SheetRow(line, cells);
        }
    }

    static void put(List<String> cells, int column, String text) {
        while (cells.size() <= column) {
            cells.add("");
        }
        cells.set(column, text);
    }
}
