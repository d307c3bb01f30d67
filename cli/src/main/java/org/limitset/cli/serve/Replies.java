package org.limitset.cli.serve;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.limitset.engine.result.Table;
import org.limitset.io.internal.results.Watcher;

/** The lines that go to the client. They are ASCII, so that no locale can garble them. */
final class Replies implements AutoCloseable, Watcher {
    private static final long QUIET_SECONDS = 2;
    private static final long TICK_MILLIS = 250;

    private final PrintWriter out;
    private final ObjectWriter json;
    private final Timer clock = new Timer(true);
    private String task = "";
    private long started;
    private long steps;
    private long done;

    Replies(PrintWriter out, ObjectMapper mapper) {
        this.out = out;
        this.json = mapper.writer().with(JsonWriteFeature.ESCAPE_NON_ASCII);
        clock.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        tick();
                    }
                },
                TICK_MILLIS,
                TICK_MILLIS);
    }

    synchronized void send(String key, Object value) {
        try {
            out.append(json.writeValueAsString(Map.of(key, value))).append('\n').flush();
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    void warn(String warning) {
        send("warning", warning);
    }

    void warn(List<String> warnings) {
        warnings.forEach(this::warn);
    }

    void rows(Table part) {
        send("rows", Columns.json(part));
    }

    /** Names the work in hand, which has no steps to count. */
    void begin(String name) {
        begin(name, 0);
    }

    /** Names the work in hand, which has so many steps. */
    synchronized void begin(String name, long count) {
        if (task.isEmpty()) {
            started = System.nanoTime();
        }
        task = name;
        steps = count;
        done = 0;
    }

    @Override
    public <T> T watch(String name, int count, Function<Runnable, T> work) {
        begin(name, count);
        return work.apply(this::step);
    }

    private synchronized void step() {
        done++;
    }

    synchronized void reach(long step) {
        done = step;
    }

    /** Sends the last line for a request. */
    synchronized void finish(String key, Object value) {
        task = "";
        send(key, value);
    }

    @Override
    public void close() {
        clock.cancel();
    }

    private synchronized void tick() {
        long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - started);
        if (!task.isEmpty() && seconds >= QUIET_SECONDS) {
            String count = steps == 0 ? "" : String.format(Locale.ROOT, " %,d of %,d", done, steps);
            send("progress", "limitset: " + task + count + " (" + seconds + " s)");
        }
    }
}
