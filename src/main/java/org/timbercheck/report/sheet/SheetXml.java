package org.timbercheck.report.sheet;

import java.util.ArrayList;
import java.util.List;

/** The XML of one sheet, written from the top down. The format fixes the order of its elements. */
final class SheetXml {
    private static final int CHUNK = 1 << 15;

    private final String name;
    private final Layout layout;
    private final Styles styles;
    private final List<String> letters = new ArrayList<>();
    private final Zip.Part part = new Zip.Part();
    private final StringBuilder xml = new StringBuilder(Xml.PROLOG);
    private final StringBuilder merges = new StringBuilder();
    private final StringBuilder links = new StringBuilder();
    private int linkCount;
    private int rows;

    SheetXml(String name, Layout layout, Styles styles, boolean selected) {
        this.name = name;
        this.layout = layout;
        this.styles = styles;
        xml.append("<worksheet" + Xml.NAMESPACE + "><sheetPr><pageSetUpPr fitToPage=\"1\"/></sheetPr><sheetViews>");
        xml.append("<sheetView showGridLines=\"0\" workbookViewId=\"0\" tabSelected=\"" + (selected ? 1 : 0) + "\">");
        if (layout.table()) {
            xml.append("<pane xSplit=\"" + layout.frozen() + "\" ySplit=\"1\" topLeftCell=\""
                    + Xml.letters(layout.frozen()) + "2\" activePane=\"bottomRight\" state=\"frozen\"/>"
                    + "<selection pane=\"bottomRight\"/>");
        }
        xml.append("</sheetView></sheetViews><sheetFormatPr defaultRowHeight=\"15\"/><cols>");
        for (GridColumn column : layout.columns()) {
            letters.add(Xml.letters(letters.size()));
            xml.append("<col min=\"" + letters.size() + "\" max=\"" + letters.size() + "\" width=\"" + column.width()
                    + (column.shown() == GridColumn.Shown.HIDDEN ? "\" hidden=\"1" : "") + "\" customWidth=\"1\"/>");
        }
        xml.append("</cols><sheetData>");
    }

    String name() {
        return name;
    }

    int rows() {
        return rows;
    }

    int links() {
        return linkCount;
    }

    /** @param points its height, or 0 for the usual one */
    void row(List<Box> boxes, float points) {
        String number = Integer.toString(++rows);
        xml.append("<row r=\"").append(number);
        if (points > 0) {
            xml.append("\" customHeight=\"1\" ht=\"").append(points);
        }
        xml.append("\">");
        for (int i = 0; i < boxes.size(); i++) {
            cell(letters.get(i), number, boxes.get(i));
        }
        xml.append("</row>");
        if (xml.length() > CHUNK) {
            part.add(xml.toString());
            xml.setLength(0);
        }
    }

    /** Joins the cells of the last row, from this column to the end. */
    void mergeFrom(int column) {
        merges.append("<mergeCell ref=\"" + letters.get(column) + rows + ":" + lastLetter() + rows + "\"/>");
    }

    /** The names by which the workbook knows the sheet's filter, print area and repeated headers. */
    String definedNames(int index) {
        if (!layout.table()) {
            return "";
        }
        String sheet = "'" + Xml.escaped(name) + "'!";
        String open = "<definedName localSheetId=\"" + index + "\" name=\"_xlnm.";
        String repeated = layout.pagesAcross() > 1 ? sheet + "$A:$" + letters.get(layout.frozen() - 1) + "," : "";
        return open + "_FilterDatabase\" hidden=\"1\">" + sheet + "$A$1:$" + lastLetter() + "$" + rows
                + "</definedName>"
                + open + "Print_Area\">" + sheet + "$" + letters.get(layout.firstPrinted()) + "$1:$"
                + letters.get(layout.lastPrinted()) + "$" + rows + "</definedName>"
                + open + "Print_Titles\">" + repeated + sheet + "$1:$1</definedName>";
    }

    /** @param headerFooter the element of that name */
    Zip.Part finish(String headerFooter) {
        xml.append("</sheetData>");
        if (layout.table()) {
            xml.append("<autoFilter ref=\"A1:" + lastLetter() + rows + "\"/>");
        }
        unlessEmpty("mergeCells", merges);
        unlessEmpty("dataValidations", choices());
        unlessEmpty("hyperlinks", links);
        boolean landscape = layout.landscape();
        xml.append(landscape ? "<pageMargins left=\"0.4\" right=\"0.4\"" : "<pageMargins left=\"0.7\" right=\"0.5\"");
        xml.append(" top=\"0.75\" bottom=\"0.75\" header=\"0.3\" footer=\"0.3\"/>");
        // Paper size 9 is A4.
        xml.append("<pageSetup paperSize=\"9\" fitToHeight=\"0\" fitToWidth=\"" + layout.pagesAcross()
                + "\" orientation=\"" + (landscape ? "landscape" : "portrait") + "\"/>");
        return part.add(xml.append(headerFooter).append("</worksheet>").toString());
    }

    private void cell(String column, String row, Box box) {
        xml.append("<c r=\"").append(column).append(row).append("\" s=\"").append(styles.of(box));
        if (box.link() instanceof Link.Numbered link) {
            xml.append("\"><f>" + Xml.escaped(link.formula()) + "</f><v>" + link.number() + "</v></c>");
        } else if (box.number() == (int) box.number()) {
            xml.append("\"><v>").append((int) box.number()).append("</v></c>");
        } else if (Double.isFinite(box.number())) {
            xml.append("\"><v>").append(box.number()).append("</v></c>");
        } else if (box.text().isEmpty()) {
            xml.append("\"/>");
        } else {
            String text = box.text();
            boolean spaced = text.strip().length() < text.length() || text.indexOf('\n') >= 0;
            xml.append(spaced ? "\" t=\"inlineStr\"><is><t xml:space=\"preserve\">" : "\" t=\"inlineStr\"><is><t>");
            xml.append(Xml.escaped(text)).append("</t></is></c>");
        }
        if (box.link() instanceof Link.Spot spot) {
            links.append("<hyperlink ref=\"" + column + row + "\" location=\"" + Xml.escaped(spot.address()) + "\"/>");
            linkCount++;
        }
    }

    /** Drop-down lists, which let any other text be typed too. */
    private StringBuilder choices() {
        StringBuilder lists = new StringBuilder();
        for (int i = 0; i < letters.size() && rows > 1; i++) {
            List<String> choices = layout.columns().get(i).choices();
            if (!choices.isEmpty()) {
                lists.append("<dataValidation type=\"list\" allowBlank=\"1\" sqref=\"" + letters.get(i) + "2:"
                        + letters.get(i) + rows + "\"><formula1>\"" + Xml.escaped(String.join(",", choices))
                        + "\"</formula1></dataValidation>");
            }
        }
        return lists;
    }

    private void unlessEmpty(String element, StringBuilder content) {
        if (!content.isEmpty()) {
            xml.append("<" + element + ">").append(content).append("</" + element + ">");
        }
    }

    private String lastLetter() {
        return letters.get(letters.size() - 1);
    }
}
