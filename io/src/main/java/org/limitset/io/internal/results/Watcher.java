package org.limitset.io.internal.results;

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

    /** Does some work, handing it what to call, from any thread, as each of its steps ends. */
    <T> T watch(String task, int steps, Function<Runnable, T> work);
}
