package org.limitset.io.internal.model;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.POJONode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limitset.api.InputException;
import org.limitset.api.PluginSpec;
import org.limitset.engine.Limitset;
import org.limitset.engine.Model;
import org.limitset.engine.result.CliqueFit;
import org.limitset.engine.result.PluginInfo;
import org.limitset.io.internal.text.Json;

/** model.json: a {@link SnapshotJson} with its format, its provenance and a checksum. */
public final class ModelJson {
    public static final String NAME = "model.json";
    private static final int FORMAT = 3;
    private static final String CHECKSUM = "checksum";

    private ModelJson() {}

    /** Returns the file that a path stands for, which may be the folder of a run. */
    public static Path locate(Path path) {
        return Files.isDirectory(path) ? path.resolve(NAME) : path;
    }

    public static JsonNode json(Model model, Provenance provenance) {
        ObjectNode json = Json.object().put("format", FORMAT).put("limitset", Provenance.version());
        ArrayNode inputs = json.putArray("inputs");
        for (Provenance.Input input : provenance.inputs()) {
            inputs.addObject()
                    .put("file", input.name())
                    .put("format", input.format())
                    .put("sha256", input.sha256());
        }
        ArrayNode plugins = json.putArray("plugins");
        for (PluginInfo plugin : pluginsUsed(model, provenance)) {
            plugins.addObject()
                    .put("kind", plugin.kind())
                    .put("name", plugin.name())
                    .put("version", plugin.version());
        }
        json.setAll(SnapshotJson.write(model.snapshot()));
        return json.put(CHECKSUM, checksum(json));
    }

    /** Returns the plugins that the model names, directly or in another's options, and the readers of its data. */
    public static List<PluginInfo> pluginsUsed(Model model, Provenance provenance) {
        Set<String> names = Stream.of(
                        model.curves().stream().map(curve -> PluginSpec.of(curve.family())),
                        Stream.of(
                                model.fit().threshold(),
                                model.study().angles(),
                                model.study().optimiser()),
                        model.fit().cliques().stream().map(CliqueFit::gauge))
                .flatMap(specs -> specs)
                .distinct()
                .flatMap(spec -> Stream.concat(
                        Stream.of(spec.type()),
                        Arrays.stream(spec.options().values().toString().split("[^\\w-]+", -1))))
                .collect(Collectors.toSet());
        return provenance.plugins().stream()
                .filter(plugin -> plugin.kind().equals("reader")
                        ? provenance.inputs().stream()
                                .anyMatch(input -> input.format().equals(plugin.name()))
                        : names.contains(plugin.name()))
                .toList();
    }

    /** Opens a saved model, with another seed if one is given. */
    public static Model read(Path path, Limitset limitset, Optional<Long> seed, Consumer<String> warnings) {
        Path file = locate(path);
        try {
            return read(bytes(file), limitset, seed, warnings);
        } catch (InputException e) {
            throw e.at(file.toString());
        }
    }

    /** Opens a saved model from the content of its file. */
    public static Model read(byte[] content, Limitset limitset, Optional<Long> seed, Consumer<String> warnings) {
        ObjectNode json = parse(content);
        json.path("plugins").forEach(plugin -> requirePlugin(plugin, limitset.plugins(), warnings));
        if (!json.remove(CHECKSUM).asText().equals(checksum(json))) {
            throw new InputException(
                    "the model has been edited or damaged, since its checksum does not match; change the study and run it again");
        }
        seed.ifPresent(value -> json.withObjectProperty("study").put("seed", value));
        return limitset.restore(SnapshotJson.read(json));
    }

    /** Returns the content of a model's file. */
    public static byte[] bytes(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new InputException("no such file; 'limitset run' writes a model.json");
        }
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new InputException("the file cannot be read: " + e.getMessage(), e);
        }
    }

    private static ObjectNode parse(byte[] content) {
        JsonNode json;
        try {
            json = new ObjectMapper()
                    .reader()
                    .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(content);
        } catch (JsonProcessingException e) {
            throw new InputException(
                    "not a whole model.json: it is cut short or is not JSON"
                            + (e.getLocation() == null
                                    ? ""
                                    : " at line " + e.getLocation().getLineNr()) + "; run the study again",
                    e);
        } catch (IOException e) {
            throw new InputException("the file cannot be read: " + e.getMessage(), e);
        }
        if (json.path("format").asInt() > FORMAT) {
            throw new InputException("the model has format " + json.path("format")
                    + ", and this limitset reads up to format " + FORMAT + "; use a newer limitset");
        }
        if (!(json instanceof ObjectNode object) || !json.has(CHECKSUM)) {
            throw new InputException(
                    "not a model.json, or one that has lost its checksum; name the model.json that 'limitset run' wrote");
        }
        return object;
    }

    private static void requirePlugin(JsonNode stored, List<PluginInfo> plugins, Consumer<String> warnings) {
        String kind = stored.path("kind").asText();
        String name = stored.path("name").asText();
        String version = stored.path("version").asText();
        if (kind.equals("reader")) {
            return;
        }
        PluginInfo found = plugins.stream()
                .filter(plugin -> plugin.kind().equals(kind) && plugin.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("the model needs the " + kind + " plugin '" + name + "' (version "
                        + version + "), which is not loaded; name its folder with --plugins"));
        // Bundled plugins share limitset's version, and its promise to keep old models as they were.
        if (!found.version().equals(version) && !found.version().equals(Provenance.version())) {
            warnings.accept("the model was fitted with version " + version + " of " + kind + " '" + name
                    + "', and version " + found.version() + " is loaded");
        }
    }

    /** Hashes the content and not the text, so that reformatting or reordering keys does no harm. */
    private static String checksum(JsonNode json) {
        MessageDigest digest = Provenance.newDigest();
        feed(json, digest);
        return HexFormat.of().formatHex(digest.digest());
    }

    private static void feed(JsonNode json, MessageDigest digest) {
        if (json.isDouble() && !Double.isFinite(json.doubleValue())) {
            // As it is written.
            digest.update("null".getBytes(StandardCharsets.UTF_8));
        } else if (json.isNumber()) {
            digest.update(ByteBuffer.allocate(Double.BYTES)
                    .putDouble(json.doubleValue() + 0.0)
                    .array());
        } else if (json.isArray()) {
            json.forEach(item -> feed(item, digest));
        } else if (json instanceof POJONode node && node.getPojo() instanceof double[] numbers) {
            for (double number : numbers) {
                feed(Json.number(number), digest);
            }
        } else if (json.isObject()) {
            json.propertyStream().sorted(Map.Entry.comparingByKey()).forEach(member -> {
                digest.update(member.getKey().getBytes(StandardCharsets.UTF_8));
                feed(member.getValue(), digest);
            });
        } else {
            digest.update(json.asText().getBytes(StandardCharsets.UTF_8));
        }
        digest.update((byte) 0);
    }
}
