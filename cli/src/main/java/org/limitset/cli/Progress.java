package org.limitset.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.util.function.Consumer;
import java.util.function.Function;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Shows a bootstrap's progress, if standard error is a terminal. */
final class Progress {
    private static final int WIDTH = 78;

    private Progress() {}

    /** Runs a task, handing it what to call as each of its steps ends. */
    static <T> T of(int steps, PrintWriter err, Function<Runnable, T> task) {
        if (!onTerminal(System.getProperty("limitset.terminal"), System.console())) {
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

    /** Java cannot tell whether standard error is a terminal. The shell launcher says; on Windows the console must do. */
    static boolean onTerminal(@Nullable String launcher, @Nullable Object console) {
        if (launcher != null || console == null) {
            return Boolean.parseBoolean(launcher);
        }
        try {
            // Java 22 to 24 have a console even when output is redirected.
            return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException | IllegalArgumentException beforeJava22) {
            return true;
        }
    }
}
