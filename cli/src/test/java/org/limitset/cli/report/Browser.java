package org.limitset.cli.report;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A headless Chromium of our own with one tab, driven through its DevTools protocol. */
final class Browser {
    private static final int PATIENCE_SECONDS = 60;
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Process process;
    private final WebSocket socket;
    private final BlockingQueue<JsonNode> replies = new LinkedBlockingQueue<>();
    private final List<JsonNode> events = new CopyOnWriteArrayList<>();
    private String session = "";
    private int calls;

    /** Starts the browser that limitset.browser names, or one on the PATH, or skips the test if there is none. */
    Browser(Path profile, Path downloads) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                executable(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1100,900",
                "--remote-debugging-port=0",
                "--user-data-dir=" + profile));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        Path log = profile.resolve("browser.log");
        this.process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            Path port = profile.resolve("DevToolsActivePort");
            await(() -> !process.isAlive()
                    || (Files.exists(port) && Files.readAllLines(port).size() > 1));
            assertTrue(process.isAlive(), "the browser did not start: " + Files.readString(log));
            this.socket = HttpClient.newHttpClient()
                    .newWebSocketBuilder()
                    .buildAsync(URI.create("ws://127.0.0.1:" + String.join("", Files.readAllLines(port))), new Inbox())
                    .get(PATIENCE_SECONDS, TimeUnit.SECONDS);
            call("Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", downloads.toString()));
            String tab = call("Target.createTarget", Map.of("url", "about:blank"))
                    .path("targetId")
                    .asText();
            this.session = call("Target.attachToTarget", Map.of("targetId", tab, "flatten", true))
                    .path("sessionId")
                    .asText();
            for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
                call(domain + ".enable", Map.of());
            }
        } catch (Exception | AssertionError e) {
            process.destroy();
            throw e;
        }
    }

    void open(Path page) throws Exception {
        events.clear();
        call("Page.navigate", Map.of("url", page.toUri().toString()));
        await(() -> !events("Page.loadEventFired").isEmpty());
    }

    /** Returns the value of a JavaScript expression, once any promise is settled. */
    JsonNode evaluate(String script) throws Exception {
        JsonNode reply = call(
                "Runtime.evaluate",
                Map.of("expression", script, "returnByValue", true, "awaitPromise", true, "userGesture", true));
        assertFalse(reply.has("exceptionDetails"), reply.toString());
        return reply.path("result").path("value");
    }

    /** Returns the page's exceptions and all that it or the browser wrote to its console. */
    List<JsonNode> complaints() {
        return events("Runtime.exceptionThrown", "Runtime.consoleAPICalled", "Log.entryAdded");
    }

    /** Returns the addresses that the page has asked for, itself included. */
    List<String> requests() {
        return events("Network.requestWillBeSent").stream()
                .map(event -> event.at("/params/request/url").asText())
                .toList();
    }

    void close() throws Exception {
        List<ProcessHandle> children = process.descendants().toList();
        socket.sendText("{\"id\": 0, \"method\": \"Browser.close\"}", true).get();
        process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS);
        process.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
    }

    static void await(Callable<Boolean> condition) throws Exception {
        for (int tries = 0; !condition.call(); tries++) {
            assertTrue(tries < 50 * PATIENCE_SECONDS, "the browser did not get there");
            Thread.sleep(20);
        }
    }

    private List<JsonNode> events(String... methods) {
        return events.stream()
                .filter(event -> List.of(methods).contains(event.path("method").asText()))
                .toList();
    }

    private JsonNode call(String method, Map<String, Object> parameters) throws Exception {
        ObjectNode request = JSON.valueToTree(Map.of("id", ++calls, "method", method, "params", parameters));
        socket.sendText((session.isEmpty() ? request : request.put("sessionId", session)).toString(), true)
                .get();
        JsonNode reply = replies.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
        assertTrue(reply != null && reply.has("result"), method + " gave " + reply);
        return reply.get("result");
    }

    private static String executable() {
        String setting = System.getProperty("limitset.browser", "");
        if (!setting.isEmpty()) {
            return setting;
        }
        Optional<Path> found = Arrays.stream(
                        System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        String missing = "no Chromium is on the PATH; install it, or name it with -Dlimitset.browser=FILE";
        assertFalse(found.isEmpty() && Boolean.getBoolean("limitset.requireBrowser"), missing);
        assumeTrue(found.isPresent(), "skipped: " + missing);
        return found.get().toString();
    }

    private final class Inbox implements WebSocket.Listener {
        private final StringBuilder text = new StringBuilder();

        @Override
        public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
            text.append(part);
            if (last) {
                try {
                    JsonNode message = JSON.readTree(text.toString());
                    (message.has("id") ? replies : events).add(message);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                text.setLength(0);
            }
            from.request(1);
            return null;
        }
    }
}
