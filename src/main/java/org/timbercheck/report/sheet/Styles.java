package org.timbercheck.report.sheet;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** The cell styles of one workbook, each made when it is first needed. */
final class Styles {
    private static final String TYPEFACE = "Arial";
    private static final int RULE = 0xD5DBE0;

    private final XSSFWorkbook workbook;
    private final Map<Look, XSSFFont> fonts = new EnumMap<>(Look.class);
    private final Map<Look, Map<String, CellStyle>> plain = new EnumMap<>(Look.class);
    private final Map<Look, Map<String, CellStyle>> quoted = new EnumMap<>(Look.class);

    Styles(XSSFWorkbook workbook) {
        this.workbook = workbook;
        workbook.getFontAt(0).setFontName(TYPEFACE);
        workbook.getFontAt(0).setFontHeightInPoints((short) 10);
        workbook.getFontAt(0).setScheme(org.apache.poi.ss.usermodel.FontScheme.NONE);
    }

    /** Text that Excel would take for a formula once the cell is edited gets the quote prefix. */
    CellStyle of(Box box) {
        boolean quote =
                !box.text().isEmpty() && "=+-@\t\r\n'".indexOf(box.text().charAt(0)) >= 0;
        Map<String, CellStyle> byFormat = (quote ? quoted : plain).computeIfAbsent(box.look(), any -> new HashMap<>());
        return byFormat.computeIfAbsent(box.format(), format -> create(box.look(), format, quote));
    }

    private CellStyle create(Look look, String format, boolean quote) {
        XSSFCellStyle style = workbook.createCellStyle();
        style.setFont(fonts.computeIfAbsent(look, this::font));
        style.setWrapText(look.wraps);
        style.setQuotePrefixed(quote);
        style.setVerticalAlignment(
                look.points > 11
                        ? VerticalAlignment.CENTER
                        : look == Look.UPRIGHT || look == Look.HEADING
                                ? VerticalAlignment.BOTTOM
                                : VerticalAlignment.TOP);
        if (look == Look.UPRIGHT) {
            style.setRotation((short) 90);
            style.setAlignment(HorizontalAlignment.CENTER);
        } else {
            style.setAlignment(Box.GENERAL.equals(format) ? HorizontalAlignment.LEFT : HorizontalAlignment.RIGHT);
            style.setIndention(
                    (short) (Box.GENERAL.equals(format) && (look.points <= 11 || look == Look.TITLE) ? 0 : 1));
        }
        if (!Box.GENERAL.equals(format)) {
            style.setDataFormat(workbook.createDataFormat().getFormat(format));
        }
        if (look.fill != Look.UNFILLED) {
            style.setFillForegroundColor(colour(look.fill));
            style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        }
        if (look.points <= 11) {
            style.setBorderBottom(BorderStyle.THIN);
            style.setBottomBorderColor(colour(look == Look.HEADING ? look.ink : RULE));
        }
        return style;
    }

    private XSSFFont font(Look look) {
        XSSFFont font = workbook.createFont();
        font.setFontName(TYPEFACE);
        font.setFontHeightInPoints((short) look.points);
        font.setBold(look.bold);
        font.setColor(colour(look.ink));
        if (look == Look.LINK || look == Look.BAND_LINK) {
            font.setUnderline(Font.U_SINGLE);
        }
        return font;
    }

    private static XSSFColor colour(int rgb) {
        return new XSSFColor(new byte[] {(byte) 0xFF, (byte) (rgb >> 16), (byte) (rgb >> 8), (byte) rgb});
    }
}
