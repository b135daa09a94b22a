package org.timbercheck.source.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.timbercheck.source.Limits;

/** A long table is read ahead in batches, and no row may be lost between them. */
class LongTableTest {
    private static final int BATCH = ReadAhead.BATCH;

    @ParameterizedTest
    @ValueSource(ints = {BATCH - 1, BATCH, BATCH + 1, 2 * BATCH, 3 * BATCH, 3 * BATCH + 1})
    void everyRowArrivesInOrder(int count) {
        List<SheetRow> rows = new ArrayList<>();

        TextSheet.of(table(count), "long.csv").read(rows::add);

        assertThat(rows)
                .isEqualTo(IntStream.rangeClosed(1, count)
                        .mapToObj(line -> new SheetRow(line, List.of("M" + line, "1")))
                        .toList());
    }

    @Test
    void aFaultNamesItsLineAndComesAfterTheRowsBeforeIt() {
        int sound = 2 * BATCH + 5;
        Sheet sheet = TextSheet.of(table(sound) + "M," + "9".repeat(Limits.CELL_LETTERS + 1) + "\n", "long.csv");
        List<SheetRow> rows = new ArrayList<>();

        assertThatThrownBy(() -> sheet.read(rows::add)).hasMessageContaining("long.csv:" + (sound + 1) + ":");
        assertThat(rows).hasSize(sound);
    }

    private static String table(int rows) {
        return IntStream.rangeClosed(1, rows)
                .mapToObj(line -> "M" + line + ",1\n")
                .collect(Collectors.joining());
    }
}
