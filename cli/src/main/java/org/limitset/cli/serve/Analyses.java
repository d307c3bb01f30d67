package org.limitset.cli.serve;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.api.Peaks;
import org.limitset.cli.LoadedStudy;
import org.limitset.cli.output.Summary;
import org.limitset.cli.report.Comparison;
import org.limitset.cli.report.ComparisonReport;
import org.limitset.cli.serve.LoadedModels.Loaded;
import org.limitset.engine.Limitset;
import org.limitset.engine.Model;
import org.limitset.engine.result.Reading;
import org.limitset.engine.study.Covariates;
import org.limitset.io.internal.model.ModelJson;
import org.limitset.io.internal.model.Provenance.Input;
import org.limitset.io.internal.results.Ask;
import org.limitset.io.internal.results.Outcome;
import org.limitset.io.internal.results.Results;
import org.limitset.io.internal.results.Watcher;
import org.limitset.io.internal.study.DataFiles;
import org.limitset.io.internal.study.StudyData;
import org.limitset.io.internal.study.StudyDocument;
import org.limitset.io.internal.text.Json;

/**
 * The operations on whole data sets and models.
 *
 * @param request what is asked
 * @param replies where warnings, progress and long tables go
 * @param models where a new model is kept
 */
record Analyses(Request request, Replies replies, LoadedModels models) {

    JsonNode read() {
        replies.begin("reading");
        ObjectNode options = request.keys("options");
        List<String> keys = options.propertyStream().map(Map.Entry::getKey).toList();
        StudyDocument document = document(Json.object().set("data", options));
        for (String key : keys) {
            if (!document.readerOptions().containsKey(key)) {
                throw new InputException("'" + key + "' is no option of a reader; give it to the fit, under data");
            }
        }
        Reading reading = document.readData(Setup.of(request, replies).limitset(), document.dataFiles());
        Flows flows = reading.flows();
        replies.warn(reading.warnings());
        ObjectNode units = Json.object();
        flows.stations().forEach(station -> units.put(station.name(), station.unit()));
        warnOfMixedUnits(flows);
        boolean dated = !flows.dates().isEmpty();
        RowStream rows = new RowStream(
                replies,
                dated ? List.of("date") : List.of(),
                flows.stations().stream().map(Flows.Station::name).toList());
        for (int i = 0; i < flows.rows(); i++) {
            int row = i;
            rows.add(
                    dated ? List.of(flows.dates().get(row)) : List.of(),
                    IntStream.range(0, units.size())
                            .mapToDouble(j -> flows.value(row, j))
                            .toArray());
        }
        rows.flush();
        return Json.object().set("units", units);
    }

    /** Does what {@code run} does, but leaves the report for later unless it needs a bootstrap, which is not kept. */
    JsonNode fit() {
        replies.begin("reading");
        Setup setup = Setup.of(request, replies);
        LoadedStudy study = study(setup.limitset());
        replies.begin("fitting");
        Model model = setup.limitset().fit(study.study(), study.records());
        int replicates = model.study().bootstrap().replicates();
        Predicate<String> wanted = name ->
                replicates > 0 || request.has("file") || request.keys("study").has(name);
        Results results = Results.of(model, brief(model, wanted), replicates, replies);
        Outcome outcome = Outcome.of(results, study.flows(), study.provenance(), study.warnings());
        Loaded loaded = new Loaded(
                model, setup, Optional.of(Origin.of(study, model.events().stations())));
        ObjectNode reply = described(outcome, loaded, Json.text(ModelJson.json(model, study.provenance())));
        if (replicates > 0) {
            replies.begin("checking the fit");
            reply.setAll(Checks.report(outcome, study.places()).<ObjectNode>without("text"));
        }
        return reply;
    }

    JsonNode load() {
        Setup setup = Setup.of(request, replies);
        Path file = ModelJson.locate(DataFiles.resolve(request.text("file"), request.folder()));
        try {
            byte[] json = ModelJson.bytes(file);
            Model model = ModelJson.read(json, setup.limitset(), Optional.empty(), replies::warn);
            Loaded loaded = new Loaded(model, setup, Optional.empty());
            return described(
                    loaded.outcome(brief(model, name -> false), ModelJson.NAME),
                    loaded,
                    new String(json, StandardCharsets.UTF_8));
        } catch (InputException e) {
            throw e.at(file.toString());
        }
    }

    /** The models' warnings are not repeated, since each gave them when it was fitted or loaded. */
    JsonNode compare(List<Loaded> loaded) {
        List<String> names = request.texts("names");
        List<String> families = request.texts("families");
        if (names.isEmpty() || Set.copyOf(names).size() < names.size()) {
            throw new InputException("a comparison needs one or more models, with different names");
        }
        loaded.forEach(each -> Comparison.requireKnown(each.setup().limitset(), families, "families"));
        replies.begin("comparing");
        List<Outcome> outcomes = IntStream.range(0, names.size())
                .mapToObj(
                        k -> loaded.get(k).outcome(Comparison.asks(loaded.get(k).model()), names.get(k)))
                .toList();
        Comparison comparison = Comparison.of(names, outcomes, families, Watcher.NONE);
        ComparisonReport report = new ComparisonReport(comparison);
        StringWriter html = new StringWriter();
        report.write(html);
        return Columns.result(report.plain(), comparison.tables()).put("report", html.toString());
    }

    /** Returns what a model's study asks, but for the costly defaults that are not wanted yet. */
    private static List<Ask<?, ?>> brief(Model model, Predicate<String> wanted) {
        return Ask.by(model, model.study()).stream()
                .<Ask<?, ?>>map(ask -> wanted.test(ask.question().name()) ? ask : ask.brief())
                .toList();
    }

    private LoadedStudy study(Limitset limitset) {
        if (request.has("file")) {
            Path path = DataFiles.resolve(request.text("file"), request.folder());
            StudyDocument file = StudyDocument.read(path);
            return LoadedStudy.read(limitset, file, Input.of(path, Input.STUDY), file.dataFiles());
        }
        if (request.texts("files").stream().anyMatch(file -> file.matches("(?i).*\\.ya?ml"))) {
            throw new InputException("a study file holds no flows; give it to run in Python, or run_study in R");
        }
        ObjectNode keys = request.keys("study");
        if (!request.has("frame") && !request.has("files") && !keys.path("data").has("peaks")) {
            throw new InputException("a fit needs flows, or peaks, as a data frame or paths");
        }
        if (request.has("edges")) {
            put(keys, "graph", "edges");
        } else if (!keys.has("graph")) {
            keys.putObject("graph").put("learn", "tree");
        }
        StudyDocument document = document(keys);
        Input origin = Input.inMemory(Input.STUDY, Input.STUDY, document.text());
        if (!request.has("frame")) {
            return LoadedStudy.read(limitset, document, origin, document.dataFiles());
        }
        JsonNode frame = request.json().get("frame");
        Map<String, Object> options = new HashMap<>(document.readerOptions());
        if (!document.peakFiles().isEmpty()) {
            // The rest are for the readers of the peaks, which check them.
            options.keySet().retainAll(Frame.OPTIONS);
        }
        return LoadedStudy.of(
                limitset,
                document,
                origin,
                StudyData.of(
                        limitset,
                        document,
                        Optional.of(new Reading(Frame.flows(frame, options), List.of(), List.of())),
                        Peaks.NONE,
                        Covariates.NONE),
                List.of(Input.inMemory("a data frame", Input.FRAME, frame.toString())));
    }

    private StudyDocument document(ObjectNode keys) {
        if (keys.path("data").has("files")) {
            throw new InputException("data.files cannot be set, since the flows are the first argument");
        }
        if (request.has("files")) {
            put(keys, "data", "files");
        }
        return StudyDocument.of(keys, request.folder());
    }

    /** Moves an argument into the study. A section that is no map is left for the study's reader to refuse. */
    private void put(ObjectNode keys, String section, String key) {
        keys.putIfAbsent(section, Json.object());
        if (keys.get(section) instanceof ObjectNode members
                && members.putIfAbsent(key, request.json().get(key)) != null) {
            throw new InputException(key + " is given both as an argument and under " + section + "; keep one");
        }
    }

    private void warnOfMixedUnits(Flows flows) {
        List<String> units = flows.stations().stream()
                .map(Flows.Station::unit)
                .filter(unit -> !unit.isEmpty())
                .distinct()
                .toList();
        if (units.size() > 1) {
            replies.warn(
                    "the stations have different units (" + String.join(", ", units)
                            + "), which a data frame may lose when it is changed; to add their flows, read them with convert_to");
        }
    }

    private ObjectNode described(Outcome outcome, Loaded loaded, String json) {
        replies.warn(outcome.warnings());
        ObjectNode result = Columns.result(Summary.of(outcome, "asking for bootstrap replicates"), outcome.tables());
        result.set("stations", Json.texts(outcome.model().events().stations()));
        result.set("warnings", Json.texts(outcome.warnings()));
        return result.set("handle", models.keep(loaded, json));
    }
}
