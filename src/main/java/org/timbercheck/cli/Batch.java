package org.timbercheck.cli;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.timbercheck.findings.PortfolioRow;
import org.timbercheck.source.BadInput;

/** Runs many projects on all cores. One that is bad is reported and stops no other. */
final class Batch<T> {
    private static final int BAR = 30;

    private final List<Path> projects;
    private final Streams streams;
    private final List<Integer> statuses = new ArrayList<>();

    Batch(List<Path> projects, Streams streams) {
        this.projects = projects;
        this.streams = streams;
    }

    /**
     * Outcomes are handed over in the order of the projects. Only a few are under way at a time, so memory stays flat.
     *
     * @param work given the index of a project, on any thread
     */
    void run(IntFunction<T> work, Consumer<T> done, Consumer<PortfolioRow> refused) {
        int cores = Runtime.getRuntime().availableProcessors();
        ExecutorService pool = Executors.newFixedThreadPool(cores);
        Deque<Future<T>> underWay = new ArrayDeque<>();
        try {
            int started = 0;
            for (int next = 0; next < projects.size(); next++) {
                for (; started < projects.size() && underWay.size() < 2 * cores; started++) {
                    int index = started;
                    underWay.add(pool.submit(() -> work.apply(index)));
                }
                try {
                    T outcome = underWay.remove().get();
                    showProgress(projects.size());
                    done.accept(outcome);
                } catch (ExecutionException e) {
                    showProgress(projects.size());
                    Throwable cause = Objects.requireNonNull(e.getCause());
                    streams.err().println(projects.get(next) + " was not checked:");
                    statuses.add(Main.report(cause, streams));
                    refused.accept(PortfolioRow.refused(
                            projects.get(next),
                            cause instanceof BadInput
                                    ? String.valueOf(cause.getMessage())
                                    : "A fault of timbercheck: " + cause));
                }
                showProgress(next + 1);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted", e);
        } finally {
            pool.shutdownNow();
        }
    }

    /** The worst of these and of the projects that were refused. */
    int exit(List<Integer> others) {
        return Exit.worst(Stream.concat(statuses.stream(), others.stream()).toList());
    }

    /** With all finished, the bar is wiped. */
    private void showProgress(int finished) {
        if (streams.interactive()) {
            streams.out().flush();
            int filled = BAR * finished / projects.size();
            String bar = "[" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] " + finished + "/" + projects.size();
            streams.err().print("\r" + (finished == projects.size() ? " ".repeat(bar.length()) + "\r" : bar));
            streams.err().flush();
        }
    }
}
