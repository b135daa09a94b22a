package org.timbercheck.cli;

import org.timbercheck.report.Rehearsal;

/** Starting POI takes as long as a small check, so it is done on another core meanwhile. */
final class WarmUp {
    private static boolean started;

    private WarmUp() {}

    /** Reading the command line is slow too, so the usual one is known by sight. A wrong guess only wastes a core. */
    static void startIfUsual(String[] arguments) {
        for (String argument : arguments) {
            if (argument.startsWith("--format") || "--json".equals(argument)) {
                return;
            }
        }
        if (arguments.length > 1 && "check".equals(arguments[0])) {
            start();
        }
    }

    static synchronized void start() {
        if (!started) {
            started = true;
            Thread loading = new Thread(Rehearsal::run, "warm-up");
            loading.setDaemon(true);
            loading.start();
        }
    }
}
