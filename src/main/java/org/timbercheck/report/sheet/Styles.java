package org.timbercheck.report.sheet;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.timbercheck.report.content.Wording;

/** The cell styles of one workbook. Each look has its font, fill and border; a style adds a number format to a look. */
final class Styles {
    private static final int RULE = 0xD5DBE0;

    /** Excel keeps the lower numbers for its own formats. */
    private static final int FIRST_FORMAT = 164;

    private final Map<Look, Map<String, Integer>> plain = new EnumMap<>(Look.class);
    private final Map<Look, Map<String, Integer>> quoted = new EnumMap<>(Look.class);
    private final List<String> formats = new ArrayList<>();
    private final List<String> styles =
            new ArrayList<>(List.of("<xf numFmtId=\"0\" fontId=\"0\" fillId=\"0\" borderId=\"0\" xfId=\"0\"/>"));

    /** The style's number. Text that Excel would take for a formula once the cell is edited gets the quote prefix. */
    int of(Box box) {
        boolean quote = Wording.startsLikeAFormula(box.text()) || box.text().startsWith("'");
        Map<String, Integer> byFormat = (quote ? quoted : plain).computeIfAbsent(box.look(), any -> new HashMap<>());
        Integer number = byFormat.get(box.format());
        if (number == null) {
            number = styles.size();
            byFormat.put(box.format(), number);
            styles.add(style(box.look(), box.format(), quote));
        }
        return number;
    }

    /** The first font and border and the first two fills are Excel's defaults, and those of the looks follow. */
    String xml() {
        List<String> codes = new ArrayList<>();
        for (String format : formats) {
            codes.add("<numFmt numFmtId=\"" + (FIRST_FORMAT + codes.size()) + "\" formatCode=\"" + Xml.escaped(format)
                    + "\"/>");
        }
        List<String> fonts = new ArrayList<>(List.of("<font><sz val=\"10\"/><name val=\"Arial\"/></font>"));
        List<String> fills = new ArrayList<>(List.of(pattern("none", ""), pattern("gray125", "")));
        List<String> borders = new ArrayList<>(List.of(border("<bottom/>")));
        for (Look look : Look.values()) {
            fonts.add("<font>" + (look.bold ? "<b/>" : "") + (look.underlined() ? "<u/>" : "") + "<sz val=\""
                    + look.points + "\"/>" + colour("color", look.ink) + "<name val=\"Arial\"/></font>");
            fills.add(
                    look.fill == Look.UNFILLED ? pattern("none", "") : pattern("solid", colour("fgColor", look.fill)));
            borders.add(border(
                    look.large()
                            ? "<bottom/>"
                            : "<bottom style=\"thin\">" + colour("color", look == Look.HEADING ? look.ink : RULE)
                                    + "</bottom>"));
        }
        return "<styleSheet" + Xml.NAMESPACE + ">" + counted("numFmts", codes) + counted("fonts", fonts)
                + counted("fills", fills) + counted("borders", borders)
                + counted("cellStyleXfs", List.of("<xf numFmtId=\"0\" fontId=\"0\" fillId=\"0\" borderId=\"0\"/>"))
                + counted("cellXfs", styles)
                + counted("cellStyles", List.of("<cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/>"))
                + "</styleSheet>";
    }

    private String style(Look look, String format, boolean quote) {
        boolean words = Box.GENERAL.equals(format);
        if (!words && !formats.contains(format)) {
            formats.add(format);
        }
        int own = look.ordinal() + 1;
        return "<xf numFmtId=\"" + (words ? 0 : FIRST_FORMAT + formats.indexOf(format)) + "\" fontId=\"" + own
                + "\" fillId=\"" + (own + 1) + "\" borderId=\"" + own + (quote ? "\" quotePrefix=\"1" : "")
                + "\" xfId=\"0\" applyNumberFormat=\"1\" applyFont=\"1\" applyFill=\"1\" applyBorder=\"1\""
                + " applyAlignment=\"1\"><alignment " + alignment(look, words) + " wrapText=\"" + (look.wraps ? 1 : 0)
                + "\"/></xf>";
    }

    private static String alignment(Look look, boolean words) {
        if (look == Look.UPRIGHT) {
            return "horizontal=\"center\" vertical=\"bottom\" textRotation=\"90\"";
        }
        String vertical = look == Look.HEADING ? "bottom" : "top";
        boolean flush = words && (!look.large() || look == Look.TITLE);
        return "horizontal=\"" + (words ? "left" : "right") + "\" vertical=\"" + (look.large() ? "center" : vertical)
                + "\" indent=\"" + (flush ? 0 : 1) + "\"";
    }

    private static String pattern(String type, String colour) {
        return "<fill><patternFill patternType=\"" + type + "\">" + colour + "</patternFill></fill>";
    }

    private static String border(String bottom) {
        return "<border><left/><right/><top/>" + bottom + "<diagonal/></border>";
    }

    private static String colour(String element, int rgb) {
        return "<" + element + " rgb=\"" + HexFormat.of().withUpperCase().toHexDigits(0xFF000000 | rgb) + "\"/>";
    }

    private static String counted(String element, List<String> items) {
        return items.isEmpty()
                ? ""
                : "<" + element + " count=\"" + items.size() + "\">" + String.join("", items) + "</" + element + ">";
    }
}
