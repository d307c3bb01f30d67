package org.limitset.spi;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Runs numbered tasks against each other, to expose state that they share. */
final class Race {
    private static final int THREADS = 4;
    private static final long NANOSECONDS = 25_000_000;

    private Race() {}

    /** Returns whether each task, repeated on its own thread, always gives what it gave alone. */
    static boolean isHarmless(IntFunction<double[]> task) {
        List<double[]> alone = IntStream.range(0, THREADS).mapToObj(task).toList();
        Phaser start = new Phaser(THREADS);
        ExecutorService threads = Executors.newFixedThreadPool(THREADS);
        try {
            List<CompletableFuture<Boolean>> runs = IntStream.range(0, THREADS)
                    .mapToObj(k -> CompletableFuture.supplyAsync(
                                    () -> repeats(() -> task.apply(k), alone.get(k), start), threads)
                            .exceptionally(thrown -> false))
                    .toList();
            return runs.stream().filter(CompletableFuture::join).count() == THREADS;
        } finally {
            threads.shutdown();
        }
    }

    private static boolean repeats(Supplier<double[]> task, double[] expected, Phaser start) {
        start.arriveAndAwaitAdvance();
        long begun = System.nanoTime();
        do {
            if (!Arrays.equals(expected, task.get())) {
                return false;
            }
        } while (System.nanoTime() - begun < NANOSECONDS);
        return true;
    }
}
