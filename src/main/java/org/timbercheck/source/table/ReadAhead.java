package org.timbercheck.source.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a long table, split into cells on another core while those before them are checked. Its first rows are
 * read in turn, so a short table starts no thread. A fault arrives where it would have, after the rows before it.
 */
final class ReadAhead implements Iterator<SheetRow> {
    static final int BATCH = 4000;

    private static final Executor READERS = Executors.newCachedThreadPool(job -> {
        Thread reader = new Thread(job, "read-ahead");
        reader.setDaemon(true);
        return reader;
    });

    private record Batch(
            Iterator<SheetRow> rows, boolean last, @Nullable RuntimeException fault) {}

    private final Iterator<SheetRow> source;
    private int taken;
    private Batch current = new Batch(Collections.emptyIterator(), false, null);
    private @Nullable CompletableFuture<Batch> coming;

    ReadAhead(Iterator<SheetRow> source) {
        this.source = source;
    }

    @Override
    public boolean hasNext() {
        if (taken < BATCH) {
            return source.hasNext();
        }
        while (!current.rows().hasNext() && !current.last()) {
            current = coming == null ? read() : await(coming);
            if (!current.last()) {
                coming = CompletableFuture.supplyAsync(this::read, READERS);
            }
        }
        RuntimeException fault = current.fault();
        if (fault != null && !current.rows().hasNext()) {
            throw fault;
        }
        return current.rows().hasNext();
    }

    @Override
    public SheetRow next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return taken++ < BATCH ? source.next() : current.rows().next();
    }

    private Batch read() {
        List<SheetRow> rows = new ArrayList<>(BATCH);
        try {
            while (rows.size() < BATCH && source.hasNext()) {
                rows.add(source.next());
            }
            return new Batch(rows.iterator(), rows.size() < BATCH, null);
        } catch (RuntimeException fault) {
            return new Batch(rows.iterator(), true, fault);
        }
    }

    private static Batch await(CompletableFuture<Batch> batch) {
        try {
            return batch.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e;
        }
    }
}
