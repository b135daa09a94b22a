package org.timbercheck.verify;

import java.util.List;

/** How many reference values came out each way. The first two were reproduced. */
public record Score(long published, long recomputed, long missed, long notReproduced) {
    public static Score of(List<Measurement> rows) {
        long published =
                count(rows.stream().filter(one -> one.reference().isPublished()).toList(), Measurement.Outcome.MATCH);
        return new Score(
                published,
                count(rows, Measurement.Outcome.MATCH) - published,
                count(rows, Measurement.Outcome.MISS),
                count(rows, Measurement.Outcome.NOT_REPRODUCED));
    }

    private static long count(List<Measurement> rows, Measurement.Outcome outcome) {
        return rows.stream().filter(one -> one.outcome() == outcome).count();
    }
}
