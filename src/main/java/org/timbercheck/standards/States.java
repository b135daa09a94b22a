package org.timbercheck.standards;

import java.util.List;
import org.timbercheck.formula.Step;
import org.timbercheck.source.Names;

/** The load states of a scope: what each row of its columns stands for. */
public interface States {
    /** For a scope whose values do not depend on a combination. */
    States NONE = one("", List.of());

    int size();

    /** The combination of a state, such as "1.15 G + 1.5 S". */
    String combination(int state);

    /** Where on the element a state is, such as "x = 2.1 m"; or empty. */
    default String position(int state) {
        return "";
    }

    /** The factors and loads behind a state, so that a finding shows them and knows their provenance. */
    List<Step> behind(int state);

    /** An order among states that does not depend on the order of the input. */
    default int compare(int state, int other) {
        return Names.NATURAL_ORDER.compare(combination(state), combination(other));
    }

    /** A single, named state. */
    static States one(String combination, List<Step> behind) {
        return of(List.of(combination), List.of(behind));
    }

    static States of(List<String> combinations, List<List<Step>> behind) {
        return new States() {
            @Override
            public int size() {
                return combinations.size();
            }

            @Override
            public String combination(int state) {
                return combinations.get(state);
            }

            @Override
            public List<Step> behind(int state) {
                return behind.get(state);
            }
        };
    }

    /** Some of these states, by their indices. */
    default States only(int[] kept) {
        States all = this;
        return new States() {
            @Override
            public int size() {
                return kept.length;
            }

            @Override
            public String combination(int state) {
                return all.combination(kept[state]);
            }

            @Override
            public String position(int state) {
                return all.position(kept[state]);
            }

            @Override
            public List<Step> behind(int state) {
                return all.behind(kept[state]);
            }

            @Override
            public int compare(int state, int other) {
                return all.compare(kept[state], kept[other]);
            }
        };
    }
}
