package org.timbercheck.report.sheet;

import java.util.Arrays;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;

/** A sheet that reads as a page: headings, short tables and paragraphs, from the top down. */
public final class FrontSheet {
    /** What fits into the tallest row. */
    private static final int LONGEST_TEXT = 2000;

    private final Book book;
    private final Sheet sheet;
    private final int[] widths;
    private int rows;

    FrontSheet(Book book, Sheet sheet, int[] widths) {
        this.book = book;
        this.sheet = sheet;
        this.widths = widths.clone();
        for (int i = 0; i < widths.length; i++) {
            sheet.setColumnWidth(i, widths[i] * 256);
        }
    }

    public void heading(String text) {
        row(Box.text(text).as(Look.HEADING));
        sheet.getRow(rows - 1).setHeightInPoints(30);
    }

    public void headers(String... texts) {
        row(Arrays.stream(texts).map(text -> Box.text(text).as(Look.BAND)).toArray(Box[]::new));
    }

    public void labelled(String label, String text) {
        row(Box.text(label).as(Look.STRONG), Box.text(text));
    }

    /** A line to write on. */
    public void blank(String label) {
        row(Box.text(label).as(Look.STRONG), Box.EMPTY.as(Look.TYPED));
        sheet.getRow(rows - 1).setHeightInPoints(24);
    }

    /** One box a column, and the last takes all the columns that are left. */
    public void row(Box... boxes) {
        int last = boxes.length - 1;
        String text = boxes[last].text();
        if (text.length() > LONGEST_TEXT) {
            int end = text.offsetByCodePoints(LONGEST_TEXT, -1);
            Box[] part = boxes.clone();
            part[last] = boxes[last].saying(text.substring(0, end));
            row(part);
            Arrays.fill(part, Box.EMPTY);
            part[last] = boxes[last].saying(text.substring(end));
            row(part);
            return;
        }
        Row row = sheet.createRow(rows);
        float height = 0;
        for (int i = 0; i < widths.length; i++) {
            Box box = i <= last ? boxes[i] : Box.EMPTY.as(boxes[last].look());
            // Only a name can be this long, and it stands in full on the sheet that the row links to.
            book.put(
                    row,
                    i,
                    box.text().length() > LONGEST_TEXT ? box.saying(box.text().substring(0, LONGEST_TEXT) + "…") : box);
            int width = i == last ? Arrays.stream(widths, i, widths.length).sum() : widths[i];
            height = Math.max(height, RowHeight.points(RowHeight.lines(box, width), box.look()));
        }
        if (last < widths.length - 1) {
            sheet.addMergedRegionUnsafe(new CellRangeAddress(rows, rows, last, widths.length - 1));
        }
        row.setHeightInPoints(height);
        rows++;
    }
}
