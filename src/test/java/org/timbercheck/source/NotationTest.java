package org.timbercheck.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.timbercheck.source.table.HeadedTable;
import org.timbercheck.source.table.TextSheet;
import org.timbercheck.units.Quantities;
import org.timbercheck.units.Unit;

/** Numbers as people write them, and text that is none. */
class NotationTest {
    private static final Place HERE = new Place("table", 1);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1250.5|1250.5",
                "1250,5|1250.5",
                "1 250,5|1250.5",
                "1,250.5|1250.5",
                "1.250,5|1250.5",
                "1,250,000|1250000",
                "0,250|0.25",
                "−3|-3",
                "+.5|0.5",
                "1155000.|1155000",
                "-0.137E-02|-0.00137",
                "1 250|1250"
            })
    void clearNumbersReadAlikeInEveryFile(String text, double value) {
        assertThat(Notation.values()).allMatch(notation -> notation.number(text) == value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "-",
                ".",
                "1.5.2024",
                "12 34",
                "1,25,000",
                "1e999",
                "NaN",
                "Infinity",
                "0x10",
                "1f",
                "1d",
                "(5)",
                "5-",
                "--5",
                "1.250.5"
            })
    void whatIsNoNumberIsNeverReadAsOne(String text) {
        assertThat(Notation.isNumber(text)).isFalse();
        assertThatThrownBy(() -> Quantities.read(new Node.Scalar(text, "mm", HERE), "b", Unit.of("mm")))
                .isInstanceOf(BadInput.class);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a;2,5|1,250|1.25",
                "a;2.5|1.250|1.25",
                "a;2.5|1,250|NaN",
                "a;2,5|1.250|NaN",
                "a;25|1,250|NaN",
                "a;25|1.250|NaN",
                "a,25|1.250|1.25",
                "1.5;2,5|1,250|1.25"
            })
    void theRestOfTheTableSettlesAMarkBeforeThreeDigits(String row, String text, double value) {
        String table = (row.contains(";") ? "id;b\n" : "id,b\n") + row;
        assertThat(Double.valueOf(TextSheet.of(table, "table").notation().number(text)))
                .isEqualTo(Double.valueOf(value));
    }

    @Test
    void anyTextIsReadOrRefusedButNeverCrashes() {
        Random random = new Random(8);
        List<String> pieces = List.of(
                "1", "250", "0", ",", ".", ";", " ", "\t", "\n", "\"", "-", "−", "e308", "kN", "/", "m²", "[", "]", "(",
                "{", "id", "set.", "\u00A0");
        int read = 0;
        for (int i = 0; i < 2000; i++) {
            String text = random.ints(1 + random.nextInt(8), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            new Problems()
                    .attempt(() -> HeadedTable.read(
                            text + "\n" + text,
                            "table",
                            row -> assertThat(row.place().line()).isGreaterThan(1)));
            Optional<Double> value = new Problems()
                    .attemptToGet(() -> Quantities.read(new Node.Scalar(text, "kN", HERE), "N", Unit.of("kN")));
            assertThat(value.orElse(0.0)).as(text).isFinite();
            read += value.isPresent() ? 1 : 0;
        }
        assertThat(read).isBetween(20, 1000);
    }

    @Test
    void theQuickWayGivesExactlyWhatTheGeneralParserDoes() {
        Random random = new Random(9);
        for (int i = 0; i < 20_000; i++) {
            String text = BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(16))
                    .toPlainString();
            assertThat(Notation.POINT.number(text)).as(text).isEqualTo(Double.parseDouble(text));
        }
    }
}
