package org.timbercheck.standards;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.timbercheck.formula.Step;
import org.timbercheck.formula.Value;

/** Named values in layers, the newest first. Adding to them copies nothing. */
record Givens(Map<String, Step> layer, @Nullable Givens below) {
    static final Givens NONE = new Givens(Map.of(), null);

    Givens with(Map<String, Step> more) {
        return more.isEmpty() ? this : new Givens(more, this);
    }

    @Nullable
    Step find(String name) {
        for (Givens at = this; at != null; at = at.below) {
            Step found = at.layer.get(name);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    Map<String, Step> all() {
        Map<String, Step> all = below == null ? new HashMap<>() : below.all();
        all.putAll(layer);
        return all;
    }

    /** With every column cut down to some of its states. */
    Givens only(int[] kept) {
        Map<String, Step> cut = new HashMap<>();
        for (Givens at = this; at != null; at = at.below) {
            at.layer.forEach((name, step) -> {
                if (step.value().states() > 0 && find(name) == step) {
                    cut.put(name, step.withValue(only(step.value(), kept)));
                }
            });
        }
        return with(cut);
    }

    private static Value only(Value column, int[] kept) {
        if (column instanceof Value.TextColumn texts) {
            int[] index = new int[kept.length];
            for (int i = 0; i < index.length; i++) {
                index[i] = texts.index()[kept[i]];
            }
            return new Value.TextColumn(texts.words(), index);
        }
        double[] all = ((Value.Column) column).si();
        double[] some = new double[kept.length];
        for (int i = 0; i < some.length; i++) {
            some[i] = all[kept[i]];
        }
        return new Value.Column(some);
    }
}
