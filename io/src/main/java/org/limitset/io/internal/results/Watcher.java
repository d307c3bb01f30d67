package org.limitset.io.internal.results;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/** Whoever shows the progress of long work. */
public interface Watcher {
    /** Shows nothing. */
    Watcher NONE = new Watcher() {
        @Override
        public <T> T watch(String task, int steps, Function<Runnable, T> work) {
            return work.apply(() -> {});
        }
    };

    /** Does some work that tells, from any thread, what share of it is done. */
    default <T> T watchShares(String task, Function<DoubleConsumer, T> work) {
        int steps = 100;
        AtomicInteger shown = new AtomicInteger();
        return watch(
                task,
                steps,
                step -> work.apply(share -> {
                    int due = (int) (steps * share);
                    for (int done = shown.getAndAccumulate(due, Math::max); done < due; done++) {
                        step.run();
                    }
                }));
    }

    /** Does some work, handing it what to call, from any thread, as each of its steps ends. */
    <T> T watch(String task, int steps, Function<Runnable, T> work);
}
