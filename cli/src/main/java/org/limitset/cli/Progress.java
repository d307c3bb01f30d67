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
import org.limitset.io.internal.results.Watcher;

/**
 * Shows the progress of long work, if standard error is a terminal.
 *
 * @param err standard error
 */
record Progress(PrintWriter err) implements Watcher {
    private static final int WIDTH = 78;

    @Override
    public <T> T watch(String name, int steps, Function<Runnable, T> task) {
        if (steps < 2 || !onTerminal(System.getProperty("limitset.terminal"), System.console())) {
            return task.apply(() -> {});
        }
        Consumer<String> line = text -> err.append('\r').append(text).flush();
        try (ProgressBar bar = new ProgressBarBuilder()
                .setTaskName(name)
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
