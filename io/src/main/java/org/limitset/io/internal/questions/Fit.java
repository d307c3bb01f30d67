package org.limitset.io.internal.questions;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.limitset.engine.Model;
import org.limitset.engine.Replicates;
import org.limitset.engine.result.Account;
import org.limitset.engine.result.CliqueFit;
import org.limitset.engine.result.Events;
import org.limitset.engine.result.FittedParameter;
import org.limitset.engine.result.GaugeFit;
import org.limitset.engine.study.BootstrapPlan;
import org.limitset.engine.study.FlowKind;
import org.limitset.engine.study.Study;
import org.limitset.io.internal.results.Figure;
import org.limitset.io.internal.results.Found;
import org.limitset.io.internal.results.Question;
import org.limitset.io.internal.results.Result;
import org.limitset.io.internal.results.Section;
import org.limitset.io.internal.results.Sheet;
import org.limitset.io.internal.results.Type;
import org.limitset.io.internal.results.Words;
import org.limitset.io.internal.text.Json;
import org.limitset.io.internal.text.Keyword;

/** How the model was made, and its parameters. An answer holds their values, in the order of the model's account. */
public final class Fit implements Question<Study, double[]> {
    /** A larger group of stations is cut short. */
    private static final int MOST_LISTED = 12;

    private record Row(FittedParameter parameter, Figure figure, Optional<CliqueFit> clique) {
        boolean in(Function<CliqueFit, List<String>> names) {
            return clique.map(names).orElse(List.of()).contains(parameter.name());
        }

        boolean varies() {
            return figure.lower() < figure.upper();
        }

        /** A gauge's parameter that says nothing as an estimate may still do so by its interval. */
        boolean telling() {
            return parameter.telling() || (clique.isPresent() && varies());
        }

        String remark() {
            return in(CliqueFit::fixed) ? "(fixed)" : in(CliqueFit::unidentified) ? "(not identified)" : "";
        }

        String label() {
            return (parameter.name() + " " + String.join(" ", parameter.stations())).strip();
        }
    }

    @Override
    public String name() {
        return "fit";
    }

    @Override
    public List<Study> requests(Model model, Study study) {
        return List.of(study);
    }

    @Override
    public double[] answer(Model model, Study study) {
        return model.account().parameters().stream()
                .mapToDouble(FittedParameter::estimate)
                .toArray();
    }

    @Override
    public Result describe(Model model, List<Found<Study, double[]>> found) {
        Account account = model.account();
        Optional<Replicates<double[]>> replicates = found.get(0).replicates();
        Map<List<String>, CliqueFit> cliques =
                model.fit().cliques().stream().collect(Collectors.toMap(CliqueFit::stations, clique -> clique));
        List<Row> rows = new ArrayList<>();
        for (FittedParameter parameter : account.parameters()) {
            int k = rows.size();
            rows.add(new Row(
                    parameter,
                    new Figure(
                            parameter.estimate(), replicates.map(all -> all.parameter(parameter, values -> values[k]))),
                    Optional.ofNullable(parameter.gauge().isEmpty() ? null : cliques.get(parameter.stations()))));
        }
        Sheet<Row> sheet = Sheet.of("parameters", rows)
                .with("stations", "Stations", Type.STATION, row -> row.parameter.stations())
                .with("gauge", "", Type.TEXT, row -> row.parameter.gauge())
                .with(
                        "",
                        "Gauge",
                        Type.TEXT,
                        row -> row.clique
                                .map(clique -> clique.gauge().toString())
                                .orElse(""))
                .with("parameter", "Parameter", Type.TEXT, row -> row.parameter.name())
                .withFigure(
                        "estimate",
                        replicates.isPresent() ? "Estimate [90% interval]" : "Estimate",
                        Type.PARAMETER,
                        Row::figure)
                .with("", " ", Type.TEXT, Row::remark);
        List<Row> telling = rows.stream().filter(Row::telling).toList();
        return Result.of("Model", sheet)
                .shownAs(List.of(
                        new Section("", "", sheet.over(telling)).stating(List.of(), steps(model, account, replicates))))
                .writtenAs(json(model, account, rows))
                .naming(rows.stream()
                        .map(row -> new Result.Named(
                                row.label(),
                                row.figure,
                                row.telling() && row.varies(),
                                !account.own().contains(row.parameter)))
                        .toList());
    }

    private static ObjectNode json(Model model, Account account, List<Row> rows) {
        GaugeFit fit = model.fit();
        ObjectNode json = Json.object();
        json.putObject("threshold")
                .put("type", fit.threshold().type())
                .put("tau", model.study().tau())
                .put("exceedances", fit.exceedances())
                .put(
                        "share",
                        (double) fit.exceedances() / model.events().flows().rows());
        ArrayNode cliques = json.putObject("fit")
                .put("method", Keyword.of(fit.method()))
                .put("converged", fit.converged())
                .put("nll", fit.nll())
                .put("aic", fit.aic())
                .<ObjectNode>set("a", rows.get(0).figure.json())
                .putArray("cliques");
        int next = 1;
        for (CliqueFit clique : fit.cliques()) {
            ObjectNode parameters = cliques.addObject()
                    .<ObjectNode>set("stations", Json.texts(clique.stations()))
                    .put("gauge", clique.gauge().type())
                    .putObject("parameters");
            for (String name : clique.parameters().keySet()) {
                Row row = rows.get(next++);
                parameters.set(
                        name,
                        row.figure
                                .json()
                                .put("fixed", row.in(CliqueFit::fixed))
                                .put("identified", !row.in(CliqueFit::unidentified)));
            }
        }
        account.state().forEach((key, value) -> json.set(key, Json.of(value)));
        return json.set("jointExtremes", Json.of(model.jointExtremes()));
    }

    private static Map<String, String> steps(Model model, Account account, Optional<Replicates<double[]>> replicates) {
        BootstrapPlan plan = model.study().bootstrap();
        Map<String, String> steps = new LinkedHashMap<>();
        steps.put("Events", events(model));
        steps.put("Margins", Margins.inWords(model));
        steps.putAll(account.steps());
        if (!model.fit().cliques().isEmpty()) {
            steps.put("Extremes", jointExtremes(model));
        }
        replicates.ifPresent(all -> steps.put(
                "Bootstrap",
                Words.counted(all.count(), "replicate") + ", "
                        + Words.fixed(all.failures().size(), 0) + " failed; drawing " + all.drawn() + ", refitting "
                        + (plan.refit() == BootstrapPlan.Refit.ALL
                                ? "everything"
                                : "the dependence but not the margins")));
        return steps;
    }

    private static String events(Model model) {
        Events events = model.events();
        if (!model.isJoint()
                && events.eventsPerYear() == 1
                && model.flowKind(events.stations().get(0)) == FlowKind.PEAK) {
            return "annual peaks alone, of " + Words.counted(events.rows(), "year") + " at "
                    + Words.counted(events.stations().size(), "station");
        }
        int window = model.study().events().window();
        int lag = events.lags().values().stream().mapToInt(Math::abs).max().orElse(0);
        return Words.fixed(events.flows().rows(), 0) + " at "
                + Words.counted(events.stations().size(), "station") + ", from "
                + (model.study().gaps() == Study.Gaps.DROP
                        ? Words.counted(events.completeRows(), "complete row") + " of " + Words.fixed(events.rows(), 0)
                        : Words.counted(events.rows(), "row"))
                + (events.flows().dates().isEmpty() || window == 0
                        ? ""
                        : "; peaks within " + Words.counted(window, "day"))
                + (Double.isNaN(events.eventsPerYear()) ? "" : "; " + Words.number(events.eventsPerYear()) + " a year")
                + (events.removedByBalance() == 0
                        ? ""
                        : "; " + Words.fixed(events.removedByBalance(), 0) + " dropped for balance")
                + (lag == 0 ? "" : "; records shifted by up to " + Words.counted(lag, "day"));
    }

    private static String jointExtremes(Model model) {
        int all = model.events().stations().size();
        List<String> groups = model.jointExtremes().stream()
                .map(group -> group.size() <= MOST_LISTED
                        ? String.join(" ", group)
                        : group.size() == all ? "all stations" : Words.some(group, " "))
                .toList();
        return groups.isEmpty()
                ? "no stations come together, in the limit of this gauge"
                : "can come together at " + Words.some(groups, "; ");
    }
}
