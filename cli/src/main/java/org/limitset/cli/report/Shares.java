package org.limitset.cli.report;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.limitset.io.internal.results.Watcher;

/** Progress that is told as the share of the work that is done. */
public final class Shares {
    private static final int STEPS = 100;

    private Shares() {}

    public static <T> T watched(Watcher watcher, String task, Function<DoubleConsumer, T> work) {
        AtomicInteger shown = new AtomicInteger();
        return watcher.watch(
                task,
                STEPS,
                step -> work.apply(share -> {
                    int due = (int) (STEPS * share);
                    for (int done = shown.getAndAccumulate(due, Math::max); done < due; done++) {
                        step.run();
                    }
                }));
    }
}
