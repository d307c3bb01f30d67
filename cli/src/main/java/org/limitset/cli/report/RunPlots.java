package org.limitset.cli.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.limitset.api.Flows;
import org.limitset.engine.Model;
import org.limitset.engine.result.Table;
import org.limitset.engine.study.Keys;
import org.limitset.io.internal.results.Outcome;
import org.limitset.io.internal.results.Unit;
import org.limitset.io.internal.study.Locations;
import org.limitset.io.internal.text.Json;
import org.limitset.io.internal.text.Keyword;

/** The figures behind every plot of a run's report. */
final class RunPlots {
    /** About how many points all the margins' QQ plots may hold, besides each one's highest. */
    private static final int MARGIN_POINTS = 6000;

    private static final int HIGHEST = 15;

    private RunPlots() {}

    static ObjectNode json(Outcome outcome, List<Table> tables, List<Locations.Place> places) {
        Model model = outcome.model();
        Flows events = model.events().flows();
        int stations = events.stations().size();
        ModelPlots plots = new ModelPlots(
                outcome.results(),
                tables.stream().map(table -> plotted(model, table)).toList());
        Frame simulated = Frame.named(tables, "simulated-sample");
        Frame daily = Frame.named(tables, "daily-sample");
        ObjectNode json = Json.object()
                .put("window", model.study().events().window())
                .put("eventKind", Keyword.of(model.study().get(Keys.OF)))
                .put("conditions", model.change().conditions())
                .put("standardScale", model.margins().isEmpty());
        json.set(
                "lags",
                PlotNumbers.of(model.events().stations().stream()
                        .mapToDouble(station -> model.events().lags().getOrDefault(station, 0))
                        .toArray()));
        json.putArray("models").add(plots.json("model"));
        json.set(
                "units",
                Json.texts(events.stations().stream()
                        .map(Flows.Station::unit)
                        .map(Page::typeset)
                        .toList()));
        json.set(
                "kinds",
                Json.texts(model.events().stations().stream()
                        .map(Unit.at(model))
                        .map(Unit::of)
                        .toList()));
        json.set(
                "names",
                Json.array(
                        places.stream()
                                .filter(place -> !place.label().isEmpty())
                                .toList(),
                        place -> Json.texts(List.of(place.station(), place.label()))));
        json.set(
                "places",
                Json.array(
                        places,
                        place -> Json.object()
                                .put("station", place.station())
                                .put("latitude", place.latitude())
                                .put("longitude", place.longitude())));
        json.set("queried", Json.texts(Outcome.stationsAskedAbout(model.study())));
        Flows answered = model.diagnostics().events();
        json.set("flows", plots.events().json(answered::column));
        if (IntStream.range(0, stations).anyMatch(j -> !Arrays.equals(answered.column(j), events.column(j)))) {
            json.set("observed", plots.events().json(events::column));
        }
        model.change().test().ifPresent(test -> json.put("perDecade", test.perDecade()));
        json.set("simulated", plots.cloud(simulated::numbers).json());
        json.put(
                "simulatedRecords",
                simulated.rows().size() / ((1 - model.study().tau()) * events.rows()));
        json.set("daily", plots.cloud(j -> daily.numbers(j + 1)).json());
        json.set(
                "dayOfYear",
                PlotNumbers.of(events.dates().stream()
                        .mapToDouble(LocalDate::getDayOfYear)
                        .toArray()));
        json.set(
                "parameterDraws",
                Json.array(
                        Histogram.plotted(outcome.results(), "fit"), number -> Histogram.of(number, value -> value)));
        json.set(
                "answerDraws",
                Json.array(
                        Histogram.plotted(outcome.results(), "queries"), number -> Histogram.of(number, Math::log10)));
        return json;
    }

    /** Thins the margins' QQ plots, and gives design flows their place beside the limit set. */
    private static Table plotted(Model model, Table table) {
        return switch (table.name()) {
            case "margin-quantiles" -> {
                int stride = 1 + table.rows().size() / MARGIN_POINTS;
                yield new Table(
                        table.name(),
                        table.columns(),
                        Frame.of(table).groups("station").stream()
                                .flatMap(tail ->
                                        tail
                                                .keeping(i -> i % stride == 0
                                                        || i >= tail.rows().size() - HIGHEST)
                                                .rows()
                                                .stream())
                                .toList());
            }
            case "designs" ->
                Frame.of(table)
                        .with(
                                "exponential",
                                row -> model.diagnostics().exponential(row.text("station"), row.number("flow")))
                        .named(table.name());
            default -> table;
        };
    }
}
