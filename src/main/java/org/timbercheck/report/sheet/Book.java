package org.timbercheck.report.sheet;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A workbook being written. Its sheets stand in the order in which they were asked for. For one thread. */
public final class Book {
    /** Excel's limits for a sheet. Past the one on links it drops them all without asking. */
    public record Capacity(int rows, int links) {
        public static final Capacity EXCEL = new Capacity(1_048_576, 65_530);
    }

    private static final int LONGEST_HEADER = 90;
    private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";

    private final Styles styles = new Styles();
    private final List<SheetXml> sheets = new ArrayList<>();
    private final String headerFooter;
    private final Capacity capacity;

    /** The title and the footer go on every printed page. */
    public Book(String title, String footer, Capacity capacity) {
        this.capacity = capacity;
        headerFooter = "<headerFooter><oddHeader>" + Xml.escaped("&L" + margin(title) + "&R&A")
                + "</oddHeader><oddFooter>" + Xml.escaped("&L" + margin(footer) + "&RPage &P of &N")
                + "</oddFooter></headerFooter>";
    }

    public Grid grid(String name, List<GridColumn> columns) {
        return new Grid(this, name, new Layout(columns, true));
    }

    public FrontSheet front(String name, int... widths) {
        List<GridColumn> columns = Arrays.stream(widths)
                .mapToObj(width -> GridColumn.of("", width))
                .toList();
        return new FrontSheet(sheet(name, new Layout(columns, false)), widths);
    }

    /** Once only. It leaves the stream open. */
    public void writeTo(OutputStream out) throws IOException {
        Zip zip = new Zip(out);
        StringBuilder types = new StringBuilder(type("workbook.xml", "sheet.main") + type("styles.xml", "styles"));
        StringBuilder related = new StringBuilder(relationship(0, "styles", "styles.xml"));
        for (int number = 1; number <= sheets.size(); number++) {
            types.append(type(path(number), "worksheet"));
            related.append(relationship(number, "worksheet", path(number)));
        }
        zip.add(
                "[Content_Types].xml",
                part("<Types xmlns=\"" + PACKAGE + "content-types\"><Default Extension=\"rels\" "
                        + "ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
                        + "<Default Extension=\"xml\" ContentType=\"application/xml\"/>" + types + "</Types>"));
        zip.add("_rels/.rels", relationships(relationship(1, "officeDocument", "xl/workbook.xml")));
        zip.add("xl/_rels/workbook.xml.rels", relationships(related.toString()));
        zip.add("xl/workbook.xml", part(workbook()));
        zip.add("xl/styles.xml", part(styles.xml()));
        for (int number = 1; number <= sheets.size(); number++) {
            zip.add("xl/" + path(number), sheets.get(number - 1).finish(headerFooter));
        }
        zip.finish();
    }

    Capacity capacity() {
        return capacity;
    }

    SheetXml sheet(String name, Layout layout) {
        SheetXml sheet = new SheetXml(name, layout, styles, sheets.isEmpty());
        sheets.add(sheet);
        return sheet;
    }

    SheetXml sheetAfter(SheetXml before, String name, Layout layout) {
        SheetXml sheet = new SheetXml(name, layout, styles, false);
        sheets.add(sheets.indexOf(before) + 1, sheet);
        return sheet;
    }

    private String workbook() {
        StringBuilder listed = new StringBuilder();
        StringBuilder names = new StringBuilder();
        for (int i = 0; i < sheets.size(); i++) {
            listed.append("<sheet name=\"" + Xml.escaped(sheets.get(i).name()) + "\" sheetId=\"" + (i + 1)
                    + "\" r:id=\"rId" + (i + 1) + "\"/>");
            names.append(sheets.get(i).definedNames(i));
        }
        return "<workbook" + Xml.NAMESPACE + " xmlns:r=\"" + Xml.RELATIONSHIPS
                + "\"><bookViews><workbookView activeTab=\"0\"/></bookViews><sheets>" + listed + "</sheets>"
                + (names.isEmpty() ? "" : "<definedNames>" + names + "</definedNames>") + "</workbook>";
    }

    private static String path(int sheet) {
        return "worksheets/sheet" + sheet + ".xml";
    }

    private static String type(String path, String kind) {
        return "<Override PartName=\"/xl/" + path
                + "\" ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml." + kind + "+xml\"/>";
    }

    private static String relationship(int number, String kind, String target) {
        return "<Relationship Id=\"rId" + number + "\" Type=\"" + Xml.RELATIONSHIPS + "/" + kind + "\" Target=\""
                + target + "\"/>";
    }

    private static Zip.Part relationships(String each) {
        return part("<Relationships xmlns=\"" + PACKAGE + "relationships\">" + each + "</Relationships>");
    }

    private static Zip.Part part(String xml) {
        return new Zip.Part().add(Xml.PROLOG + xml);
    }

    /** In a page's margin an ampersand starts a code, and Excel allows 255 characters in all. */
    private static String margin(String text) {
        String plain = text.replaceAll("[\\p{Cc}\\p{Cs}\\x{10000}-\\x{10FFFF}\\uFFFE\\uFFFF]", " ");
        return (plain.length() > LONGEST_HEADER ? plain.substring(0, LONGEST_HEADER) + "…" : plain).replace("&", "&&");
    }
}
