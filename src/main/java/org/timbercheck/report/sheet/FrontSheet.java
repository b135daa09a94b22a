package org.timbercheck.report.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A sheet that reads as a page: headings, short tables and paragraphs, from the top down. */
public final class FrontSheet {
    /** What fits into the tallest row. */
    private static final int LONGEST_TEXT = 2000;

    private static final float HEADING_POINTS = 30;
    private static final float WRITING_POINTS = 24;

    private final SheetWriter sheet;
    private final int[] widths;

    FrontSheet(SheetWriter sheet, int[] widths) {
        this.sheet = sheet;
        this.widths = widths.clone();
    }

    public void heading(String text) {
        add(HEADING_POINTS, Box.text(text).as(Look.HEADING));
    }

    public void headers(String... texts) {
        row(Arrays.stream(texts).map(text -> Box.text(text).as(Look.BAND)).toArray(Box[]::new));
    }

    public void labelled(String label, String text) {
        row(Box.text(label).as(Look.STRONG), Box.text(text));
    }

    /** Ends a list that was cut short, if it was, with a link to the sheet that has all of it. */
    public void more(int leftOut, String restOn) {
        if (leftOut > 0) {
            row(Box.text("And " + leftOut + " more, on the sheet " + restOn).to(new Link.Spot(restOn, 0)));
        }
    }

    /** A line to write on. */
    public void blank(String label) {
        add(WRITING_POINTS, Box.text(label).as(Look.STRONG), Box.EMPTY.as(Look.TYPED));
    }

    /** One box a column, and the last takes all the columns that are left. */
    public void row(Box... boxes) {
        int last = boxes.length - 1;
        String text = boxes[last].text();
        if (text.length() <= LONGEST_TEXT) {
            add(0, boxes);
            return;
        }
        int end = text.offsetByCodePoints(LONGEST_TEXT, -1);
        Box[] part = boxes.clone();
        part[last] = boxes[last].saying(text.substring(0, end));
        add(0, part);
        Arrays.fill(part, Box.EMPTY);
        part[last] = boxes[last].saying(text.substring(end));
        row(part);
    }

    private void add(float leastHeight, Box... boxes) {
        int last = boxes.length - 1;
        List<Box> row = new ArrayList<>();
        float height = leastHeight;
        for (int i = 0; i < widths.length; i++) {
            Box box = i <= last ? boxes[i] : Box.EMPTY.as(boxes[last].look());
            // Only a name can be this long, and it stands in full on the sheet that the row links to.
            row.add(box.text().length() > LONGEST_TEXT ? box.saying(box.text().substring(0, LONGEST_TEXT) + "…") : box);
            int width = i == last ? Arrays.stream(widths, i, widths.length).sum() : widths[i];
            height = Math.max(height, RowHeight.points(RowHeight.lines(box, width), box.look()));
        }
        sheet.row(row, height);
        if (last < widths.length - 1) {
            sheet.mergeFrom(last);
        }
    }
}
