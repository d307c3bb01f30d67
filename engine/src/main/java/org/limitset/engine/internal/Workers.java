package org.limitset.engine.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.LongStream;

/**
 * Runs independent tasks on a number of threads. Results and errors do not depend on that number.
 *
 * @param threads how many tasks run at once
 */
public record Workers(int threads) {
    public static final Workers SERIAL = new Workers(1);

    /** Returns the tasks' results in order, or throws what the first failing task threw. */
    public <T> List<T> map(int count, IntFunction<T> task) {
        List<T> results = new ArrayList<>();
        run(count, count, i -> task.apply((int) i), results::add);
        return List.copyOf(results);
    }

    /** Hands the tasks' results to the calling thread in order, holding only a few at a time. */
    public <T> void inOrder(long count, LongFunction<T> task, Consumer<T> results) {
        run(count, threads + 1, task, results);
    }

    private <T> void run(long count, int ahead, LongFunction<T> task, Consumer<T> results) {
        if (threads == 1 || count <= 1) {
            LongStream.range(0, count).mapToObj(task).forEachOrdered(results);
            return;
        }
        ExecutorService pool = Executors.newFixedThreadPool((int) Math.min(threads, count));
        try {
            Deque<Future<T>> pending = new ArrayDeque<>();
            for (long next = 0; next < count || !pending.isEmpty(); ) {
                for (; next < count && pending.size() < ahead; next++) {
                    long index = next;
                    pending.add(pool.submit(() -> task.apply(index)));
                }
                results.accept(pending.remove().get());
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted", e);
        } finally {
            pool.shutdownNow();
        }
    }
}
