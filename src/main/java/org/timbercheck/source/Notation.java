package org.timbercheck.source;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * How a file writes its numbers. {@code 1,5} and {@code 1 250.5} are clear anywhere. Only a mark with three digits after
 * it, as in {@code 1,250}, needs the rest of the file to say whether it is a decimal mark.
 */
public enum Notation {
    /** YAML, JSON and the command line. */
    TYPED(true, false),
    POINT(true, false),
    COMMA(false, true),
    /** A workbook whose number cells come with a point, and whose text cells have shown a decimal comma. */
    EITHER(true, true),
    UNKNOWN(false, false);

    private static final int LONGEST = 400;
    private static final double[] TENS =
            DoubleStream.iterate(1, ten -> ten * 10).limit(15).toArray();
    private static final Pattern MARKED =
            Pattern.compile("[-+]?\\d*([.,])\\d+(?:[eE][-+]?\\d+)?(?: ?\\p{L}[\\p{L}/²\\d]{0,8})?");
    private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern PLAIN = Pattern.compile("[-+]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:[eE][-+]?\\d+)?");
    private static final Pattern GROUPED =
            Pattern.compile("([-+]?[1-9]\\d{0,2}([ '.,])\\d{3}(?:\\2\\d{3}){0,6})(?:(?!\\2)[.,](\\d*))?");

    private final boolean point;
    private final boolean comma;

    Notation(boolean point, boolean comma) {
        this.point = point;
        this.comma = comma;
    }

    /**
     * What the clear numbers among some cells show.
     *
     * @param otherwise where none has a decimal mark
     */
    public static Notation shownBy(Stream<String> cells, Notation otherwise) {
        Set<String> marks = new HashSet<>();
        cells.forEach(cell -> {
            boolean news =
                    cell.indexOf('.') >= 0 && !marks.contains(".") || cell.indexOf(',') >= 0 && !marks.contains(",");
            if (news && cell.length() < LONGEST) {
                clearMark(tidy(cell)).ifPresent(marks::add);
            }
        });
        if (marks.size() == 1) {
            return marks.contains(".") ? POINT : COMMA;
        }
        return marks.isEmpty() ? otherwise : UNKNOWN;
    }

    private static Optional<String> clearMark(String cell) {
        Matcher number = MARKED.matcher(cell);
        return number.matches()
                        && !AMBIGUOUS
                                .matcher(cell.replaceFirst(" ?\\p{L}.*", ""))
                                .matches()
                ? Optional.of(number.group(1))
                : Optional.empty();
    }

    /** Whether it is a number in some notation. */
    public static boolean isNumber(String cell) {
        return !Double.isNaN(EITHER.number(cell));
    }

    /** NaN where the text is not a finite number alone, or is ambiguous in this notation. */
    public double number(String text) {
        int length = text.length();
        if (length == 0 || length > LONGEST) {
            return Double.NaN;
        }
        int start = text.charAt(0) == '-' ? 1 : 0;
        int mark = -1;
        long digits = 0;
        for (int i = start; i < length; i++) {
            char letter = text.charAt(i);
            if (mark < 0 && (letter == '.' || letter == ',')) {
                mark = i;
            } else if (letter < '0' || letter > '9') {
                return i == 0 && letter < 128 && Character.isLetter(letter) ? Double.NaN : unusual(tidy(text));
            } else {
                digits = digits * 10 + letter - '0';
            }
        }
        if (length - start == (mark < 0 ? 0 : 1)) {
            return Double.NaN;
        }
        boolean likeThousands = length - mark == 4 && mark > start && mark - start <= 3 && text.charAt(start) != '0';
        if (likeThousands && !(text.charAt(mark) == '.' ? point : comma)) {
            return Double.NaN;
        }
        if (length > TENS.length) {
            return finite(text.replace(',', '.'));
        }
        // Both are exact, so their quotient is the nearest number, just as the general parser would find it.
        double size = digits / TENS[mark < 0 ? 0 : length - mark - 1];
        return start == 0 ? size : -size;
    }

    /** Why {@link #number} gave none, and how to mend it; empty unless the text is ambiguous. */
    public Optional<String> ambiguity(String text) {
        String plain = tidy(text);
        if (!AMBIGUOUS.matcher(plain).matches() || !Double.isNaN(number(plain))) {
            return Optional.empty();
        }
        return Optional.of("which is ambiguous: the " + (plain.contains(",") ? "comma" : "point")
                + " may be a decimal mark or a thousands separator. Write " + plain.replaceAll("[.,]", "") + " or "
                + plain + "0.");
    }

    /** With plain signs, spaces and digits in place of typographic ones. */
    public static String tidy(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        for (char letter : text.toCharArray()) {
            if (letter == '−' || letter >= '‐' && letter <= '—') {
                plain.append('-');
            } else if (letter >= '！' && letter <= '～') {
                plain.append(Normalizer.normalize(String.valueOf(letter), Normalizer.Form.NFKC));
            } else {
                plain.append(Character.isSpaceChar(letter) ? ' ' : letter == '’' ? '\'' : letter);
            }
        }
        return plain.toString().strip();
    }

    private double unusual(String text) {
        if (AMBIGUOUS.matcher(text).matches() && !(text.contains(".") ? point : comma)) {
            return Double.NaN;
        }
        if (PLAIN.matcher(text).matches()) {
            return finite(text.replace(',', '.'));
        }
        Matcher grouped = GROUPED.matcher(text);
        return grouped.matches()
                ? finite(grouped.group(1).replace(grouped.group(2), "") + "." + Objects.toString(grouped.group(3), ""))
                : Double.NaN;
    }

    private static double finite(String number) {
        double value = Double.parseDouble(number);
        return Double.isFinite(value) ? value : Double.NaN;
    }
}
