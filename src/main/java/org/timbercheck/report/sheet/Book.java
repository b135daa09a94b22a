package org.timbercheck.report.sheet;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Hyperlink;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;

/** A workbook being written. Its sheets stand in the order in which they were asked for. For one thread. */
public final class Book implements Closeable {
    /** Excel's limits for a sheet. Past the one on links it drops them all without asking. */
    public record Capacity(int rows, int links) {
        public static final Capacity EXCEL = new Capacity(1_048_576, 65_530);
    }

    private static final int LONGEST_HEADER = 90;

    private final SXSSFWorkbook workbook = new QuickWorkbook();
    private final Styles styles = new Styles(workbook.getXSSFWorkbook());
    private final List<Grid> grids = new ArrayList<>();
    private final String title;
    private final String footer;
    private final Capacity capacity;

    /** The title and the footer go on every printed page. */
    public Book(String title, String footer, Capacity capacity) {
        this.title = title;
        this.footer = footer;
        this.capacity = capacity;
        workbook.getXSSFWorkbook().getProperties().getCoreProperties().setCreator("timbercheck");
    }

    public Grid grid(String name, List<GridColumn> columns) {
        Grid grid = new Grid(this, name, columns);
        grids.add(grid);
        return grid;
    }

    public FrontSheet front(String name, int... widths) {
        return new FrontSheet(this, sheet(name, false), widths);
    }

    public void writeTo(OutputStream out) throws IOException {
        grids.forEach(Grid::finish);
        workbook.write(out);
    }

    /** Removes the temporary files. */
    @Override
    public void close() throws IOException {
        workbook.close();
    }

    Capacity capacity() {
        return capacity;
    }

    Sheet sheet(String name, boolean landscape) {
        Sheet sheet = workbook.createSheet(name);
        sheet.setDisplayGridlines(false);
        sheet.setFitToPage(true);
        PrintSetup print = sheet.getPrintSetup();
        print.setPaperSize(PrintSetup.A4_PAPERSIZE);
        print.setLandscape(landscape);
        print.setFitWidth((short) 1);
        print.setFitHeight((short) 0);
        sheet.setMargin(PageMargin.LEFT, landscape ? 0.4 : 0.7);
        sheet.setMargin(PageMargin.RIGHT, landscape ? 0.4 : 0.5);
        sheet.getHeader().setLeft(margin(title));
        sheet.getHeader().setRight("&A");
        sheet.getFooter().setLeft(margin(footer));
        sheet.getFooter().setRight("Page &P of &N");
        return sheet;
    }

    void put(Row row, int column, Box box) {
        Cell cell = row.createCell(column);
        cell.setCellStyle(styles.of(box));
        if (Double.isFinite(box.number())) {
            cell.setCellValue(box.number());
        } else if (!box.text().isEmpty()) {
            cell.setCellValue(box.text());
        }
        Spot target = box.link();
        if (target != null) {
            Hyperlink link = workbook.getCreationHelper().createHyperlink(HyperlinkType.DOCUMENT);
            link.setAddress(target.address());
            cell.setHyperlink(link);
        }
    }

    /** In a page's margin an ampersand starts a code, and Excel allows 255 characters in all. */
    private static String margin(String text) {
        String plain = text.replaceAll("[\\p{Cc}\\p{Cs}\\x{10000}-\\x{10FFFF}\\uFFFE\\uFFFF]", " ");
        return (plain.length() > LONGEST_HEADER ? plain.substring(0, LONGEST_HEADER) + "…" : plain).replace("&", "&&");
    }
}
