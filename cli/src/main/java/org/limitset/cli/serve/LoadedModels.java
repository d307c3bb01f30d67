package org.limitset.cli.serve;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.ref.SoftReference;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.limitset.engine.Model;
import org.limitset.io.internal.model.ModelJson;
import org.limitset.io.internal.model.Provenance;
import org.limitset.io.internal.model.Provenance.Input;
import org.limitset.io.internal.results.Outcome;
import org.limitset.io.internal.study.Locations.Place;
import org.limitset.io.internal.study.StudyJson;
import org.limitset.io.internal.text.Json;

/**
 * The models that were used last. Any may be forgotten, since the client holds a handle that brings it back: its
 * {@code id}, its {@link Setup}, the text of its model.json and any {@link Origin}.
 */
final class LoadedModels {
    private static final int MOST = 32;

    private final Map<String, SoftReference<Loaded>> byId = new LinkedHashMap<>(MOST, 0.75f, true);

    /**
     * A model that can be asked.
     *
     * @param model the model
     * @param setup its plugins and threads
     * @param origin what it was fitted to; nothing if it was loaded, or an earlier release made its handle
     */
    record Loaded(Model model, Setup setup, Optional<Origin> origin) {

        List<Place> places() {
            return origin.map(Origin::places).orElse(List.of());
        }

        /** Answers its study again, without a bootstrap. */
        Outcome outcome() {
            return origin.map(from -> Outcome.of(
                            model,
                            Frame.restored(from.frame()),
                            new Provenance(
                                    from.study(),
                                    from.sources(),
                                    setup.limitset().plugins()),
                            from.warnings()))
                    .orElseGet(() -> outcome(ModelJson.NAME));
        }

        /** Returns what follows from the model without its data. */
        Outcome outcome(String name) {
            String study = Json.text(StudyJson.write(model.study()));
            Provenance provenance = new Provenance(
                    study,
                    List.of(Input.inMemory(name, Input.STUDY, study)),
                    setup.limitset().plugins());
            return Outcome.of(model, model.events().flows(), provenance, List.of());
        }
    }

    /** Says that a model must be sent again. */
    static final class Forgotten extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** Keeps a model, and returns its handle. */
    ObjectNode keep(Loaded loaded, String json) {
        String id = UUID.randomUUID().toString();
        put(id, loaded);
        return loaded.setup()
                .json()
                .put("id", id)
                .put("json", json)
                .putPOJO("origin", loaded.origin().orElse(null));
    }

    /** Returns the models that a request is about. */
    List<Loaded> of(Request request, Replies replies) {
        if (request.has("saved")) {
            return request.items("saved").stream()
                    .map(handle -> restore(handle, replies))
                    .toList();
        }
        return request.texts("models").stream()
                .map(id -> Optional.ofNullable(byId.get(id))
                        .map(SoftReference::get)
                        .orElseThrow(Forgotten::new))
                .toList();
    }

    private Loaded restore(JsonNode json, Replies replies) {
        Request handle = new Request(json);
        Setup setup = Setup.of(handle, replies);
        Model model = ModelJson.read(
                handle.text("json").getBytes(StandardCharsets.UTF_8),
                setup.limitset(),
                Optional.empty(),
                replies::warn);
        Loaded loaded = new Loaded(
                model,
                setup,
                Optional.of(json.path("origin")).filter(JsonNode::isObject).map(Origin::of));
        put(handle.text("id"), loaded);
        return loaded;
    }

    private void put(String id, Loaded loaded) {
        byId.put(id, new SoftReference<>(loaded));
        if (byId.size() > MOST) {
            byId.remove(byId.keySet().iterator().next());
        }
    }
}
