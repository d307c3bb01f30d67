package org.limitset.cli.serve;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.limitset.api.InputException;
import org.limitset.cli.Failures;
import org.limitset.io.internal.model.Provenance;

/**
 * Answers requests, each a line of JSON whose {@code op} names one of the {@link Operations}. It writes no file, and
 * stops as soon as its input ends, so a client may kill it at any time and it never outlives one.
 *
 * <p>It writes lines of JSON too, each with one of these keys:
 *
 * <ul>
 *   <li>{@code ready}, once at the start, with the version;
 *   <li>{@code warning}, {@code progress} or {@code rows}, any number of times for a request; the last is a part of a
 *       long table, as {@link Columns};
 *   <li>then {@code result}, {@code refused} for bad input, {@code failed} for any other error, or {@code forgotten}
 *       for a model that is no longer loaded; the client then repeats the request with its models as {@code saved}.
 * </ul>
 *
 * <p>The packages carry their own JARs, so none of this need stay the same between releases.
 */
public final class Server {
    private final ObjectMapper mapper = new ObjectMapper(JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build());
    private final Replies replies;
    private final Operations operations;

    private Server(PrintWriter out) {
        replies = new Replies(out, mapper);
        operations = new Operations(replies);
    }

    /** Serves on standard input and output. */
    public static void main(String[] arguments) throws IOException {
        PrintWriter out = new PrintWriter(System.out, false, StandardCharsets.US_ASCII);
        // What a plugin or a library prints must not land among the replies.
        System.setOut(System.err);
        try {
            new Server(out).serve(new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)));
        } catch (OutOfMemoryError e) {
            System.err.println(Failures.describe(e));
        } finally {
            System.exit(0);
        }
    }

    /** Answers requests until there are no more, abandoning one that is unfinished then. */
    private void serve(BufferedReader requests) throws IOException {
        ExecutorService worker = Executors.newSingleThreadExecutor();
        try (replies) {
            replies.send("ready", Provenance.version());
            for (String line = requests.readLine(); line != null; line = requests.readLine()) {
                String request = line;
                worker.execute(() -> answer(request));
            }
        } finally {
            worker.shutdownNow();
        }
    }

    private void answer(String line) {
        try {
            JsonNode request = mapper.readTree(line);
            replies.finish("result", operations.perform(new Request(request)));
        } catch (LoadedModels.Forgotten e) {
            replies.finish("forgotten", true);
        } catch (Throwable e) {
            // Whatever went wrong, the client is waiting to hear of it.
            replies.finish(e instanceof InputException ? "refused" : "failed", Failures.describe(e));
        }
    }
}
