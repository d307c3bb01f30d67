package org.limitset.cli;

import java.io.PrintWriter;
import java.util.function.Consumer;
import java.util.function.Function;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** Shows a bootstrap's progress, if standard error is a terminal. */
final class Progress {
    private static final int WIDTH = 78;

    private Progress() {}

    /** Runs a task, handing it what to call as each of its steps ends. */
    static <T> T of(int steps, PrintWriter err, Function<Runnable, T> task) {
        // Java cannot tell whether standard error is a terminal, so the launcher says.
        if (!Boolean.getBoolean("limitset.terminal")) {
            return task.apply(() -> {});
        }
        Consumer<String> line = text -> err.append('\r').append(text).flush();
        try (ProgressBar bar = new ProgressBarBuilder()
                .setTaskName("bootstrap")
                .setInitialMax(steps)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .setConsumer(new DelegatingProgressBarConsumer(line, WIDTH))
                .build()) {
            return task.apply(bar::step);
        } finally {
            line.accept(" ".repeat(WIDTH) + "\r");
        }
    }
}
