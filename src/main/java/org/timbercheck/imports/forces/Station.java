package org.timbercheck.imports.forces;

import org.timbercheck.imports.export.ExportedCase;

/** Whose forces a row of a table holds, and where. {@code turned} is for an end force that is the opposite of the internal one. */
record Station(String member, ExportedCase loadCase, double x, double along, boolean extreme, boolean turned) {
    static Station at(String member, ExportedCase loadCase, double x) {
        return new Station(member, loadCase, x, Double.NaN, false, false);
    }

    Station asExtreme(boolean isExtreme) {
        return new Station(member, loadCase, x, along, isExtreme, turned);
    }
}
