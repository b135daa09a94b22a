package org.timbercheck.report.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;

/** A table under a frozen header with filters. When a sheet is full it continues on "Name 2", and so on. */
public final class Grid {
    /** A cell holds 32,767 characters. */
    private static final int LONGEST_TEXT = 32_000;

    /** No row has more links than this. */
    private static final int LINKS_IN_A_ROW = 2;

    private static final int WIDEST_PORTRAIT = 120;
    private static final int WIDEST_PAGE = 245;
    private static final float UPRIGHT_POINTS = 170;

    private final Book book;
    private final String name;
    private final List<GridColumn> columns;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<Integer> filled = new ArrayList<>();
    private Sheet sheet;
    private int rows = 1;
    private int links;

    Grid(Book book, String name, List<GridColumn> columns) {
        this.book = book;
        this.name = name;
        this.columns = columns;
        sheet = open(name);
    }

    public Spot top() {
        return new Spot(name, 0);
    }

    /** Where the next row will stand. */
    public Spot next() {
        if (rows >= book.capacity().rows()
                || links + LINKS_IN_A_ROW > book.capacity().links()) {
            filled.add(rows);
            Workbook workbook = sheet.getWorkbook();
            int after = workbook.getSheetIndex(sheet);
            sheet = open(name + " " + (sheets.size() + 1));
            workbook.setSheetOrder(sheet.getSheetName(), after + 1);
            rows = 1;
            links = 0;
        }
        return new Spot(sheet.getSheetName(), rows);
    }

    public Spot add(Box... boxes) {
        return add(Arrays.asList(boxes));
    }

    /** Text that is too long for a cell goes on in the row below. */
    public Spot add(List<Box> boxes) {
        Spot spot = next();
        Row row = sheet.createRow(rows++);
        List<Box> rest = List.of();
        int lines = 1;
        for (int i = 0; i < boxes.size(); i++) {
            Box box = boxes.get(i);
            if (box.text().length() > LONGEST_TEXT) {
                int end = box.text().offsetByCodePoints(LONGEST_TEXT, -1);
                rest = rest.isEmpty() ? new ArrayList<>(Collections.nCopies(boxes.size(), Box.EMPTY)) : rest;
                rest.set(i, Box.text(box.text().substring(end)));
                box = box.saying(box.text().substring(0, end));
            }
            book.put(row, i, box);
            if (columns.get(i).shown() == GridColumn.Shown.PRINTED) {
                lines = Math.max(lines, RowHeight.lines(box, columns.get(i).width()));
            }
            links += box.link() == null ? 0 : 1;
        }
        if (lines > 1) {
            row.setHeightInPoints(RowHeight.points(lines, Look.PLAIN));
        }
        if (!rest.isEmpty()) {
            add(rest);
        }
        return spot;
    }

    /** Says so where there is nothing to list, since an empty sheet looks like a fault. */
    public void ifEmpty(String text) {
        if (rows == 1 && filled.isEmpty()) {
            List<Box> boxes = new ArrayList<>(Collections.nCopies(columns.size(), Box.EMPTY.as(Look.BAND)));
            boxes.set(0, Box.text(text).as(Look.BAND));
            add(boxes);
        }
    }

    void finish() {
        filled.add(rows);
        int printed = (int) columns.stream()
                .filter(column -> column.shown() == GridColumn.Shown.PRINTED)
                .count();
        int width = columns.stream().limit(printed).mapToInt(GridColumn::width).sum();
        for (int i = 0; i < sheets.size(); i++) {
            Sheet part = sheets.get(i);
            int last = filled.get(i) - 1;
            part.setAutoFilter(new CellRangeAddress(0, last, 0, columns.size() - 1));
            part.setRepeatingRows(new CellRangeAddress(0, 0, -1, -1));
            if (printed < columns.size()) {
                part.getWorkbook().setPrintArea(part.getWorkbook().getSheetIndex(part), 0, printed - 1, 0, last);
            }
            if (width > WIDEST_PAGE && upright()) {
                part.getPrintSetup().setFitWidth((short) (width / WIDEST_PAGE + 1));
                part.setRepeatingColumns(new CellRangeAddress(-1, -1, 0, frozen() - 1));
            }
            offerChoices(part, last);
        }
    }

    private Sheet open(String sheetName) {
        Sheet opened = book.sheet(
                sheetName, columns.stream().mapToInt(GridColumn::width).sum() > WIDEST_PORTRAIT);
        sheets.add(opened);
        Row header = opened.createRow(0);
        header.setHeightInPoints(upright() ? UPRIGHT_POINTS : 27);
        for (int i = 0; i < columns.size(); i++) {
            GridColumn column = columns.get(i);
            opened.setColumnWidth(i, column.width() * 256);
            if (column.shown() == GridColumn.Shown.HIDDEN) {
                opened.setColumnHidden(i, true);
            }
            book.put(
                    header,
                    i,
                    (column.figures() ? Box.aligned(column.header()) : Box.text(column.header())).as(column.look()));
        }
        opened.createFreezePane(frozen(), 1);
        return opened;
    }

    private boolean upright() {
        return columns.stream().anyMatch(column -> column.look() == Look.UPRIGHT);
    }

    /** The columns up to the element's stay in view. */
    private int frozen() {
        return columns.size() > 1 && "Element".equals(columns.get(1).header()) ? 2 : 1;
    }

    private void offerChoices(Sheet part, int last) {
        for (int i = 0; i < columns.size() && last > 0; i++) {
            List<String> choices = columns.get(i).choices();
            if (!choices.isEmpty()) {
                DataValidationHelper helper = part.getDataValidationHelper();
                DataValidation list = helper.createValidation(
                        helper.createExplicitListConstraint(choices.toArray(String[]::new)),
                        new CellRangeAddressList(1, last, i, i));
                list.setShowErrorBox(false);
                part.addValidationData(list);
            }
        }
    }
}
