package org.limitset.io.internal.questions;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.limitset.engine.Model;
import org.limitset.engine.result.ReturnLevel;
import org.limitset.engine.study.Study;
import org.limitset.io.internal.results.Figure;
import org.limitset.io.internal.results.Finding;
import org.limitset.io.internal.results.Found;
import org.limitset.io.internal.results.Outcome;
import org.limitset.io.internal.results.Question;
import org.limitset.io.internal.results.Result;
import org.limitset.io.internal.results.Section;
import org.limitset.io.internal.results.Sheet;
import org.limitset.io.internal.results.Type;
import org.limitset.io.internal.results.Unit;
import org.limitset.io.internal.results.Words;

/** Every station's T-year flows. A request is one return period, and its answer a flow per station. */
public final class ReturnLevels implements Question<Double, double[]> {
    /** Beyond so many stations, those that the study asks about are shown first. */
    private static final int FEW = 16;

    /** The report's summary has so many. */
    private static final int SUMMARISED = 6;

    private static final Result.Plot PLOT = new Result.Plot(
            "return-level",
            "Flood curve and annual maxima",
            "In a good fit the curve runs through the annual maxima. The return periods of the highest few are only rough guesses from their ranks, so they may lie well off it.",
            true);

    private record Row(String station, double years, Figure flow) {}

    @Override
    public String name() {
        return "return-levels";
    }

    @Override
    public List<Double> requests(Model model, Study study) {
        return Double.isNaN(model.events().eventsPerYear()) ? List.of() : study.returnLevels();
    }

    @Override
    public double[] answer(Model model, Double years) {
        return model.returnLevels(List.of(years)).stream()
                .mapToDouble(ReturnLevel::flow)
                .toArray();
    }

    @Override
    public Result describe(Model model, List<Found<Double, double[]>> found) {
        Function<String, Unit> units = Unit.at(model);
        List<String> stations = model.events().stations();
        List<List<Row>> byStation = IntStream.range(0, found.isEmpty() ? 0 : stations.size())
                .mapToObj(j -> found.stream()
                        .map(each -> new Row(stations.get(j), each.request(), each.figure(flows -> flows[j])))
                        .toList())
                .toList();
        Sheet<Row> levels = Sheet.of(
                        name(), byStation.stream().flatMap(List::stream).toList())
                .with("station", "", Type.STATION, Row::station)
                .with("unit", "", Type.UNIT, row -> units.apply(row.station))
                .with("years", "", Type.GIVEN, Row::years)
                .withFigure("flow", "", Type.FLOW, Row::flow);
        List<String> first = stations.size() > FEW ? Outcome.stationsAskedAbout(model.study()) : List.of();
        Sheet<List<Row>> wide = Sheet.of(
                        name(),
                        byStation.stream()
                                .sorted(Comparator.comparing(row -> !first.contains(row.get(0).station)))
                                .toList())
                .with("", "Station", Type.STATION, row -> row.get(0).station)
                .with("", "Unit", Type.UNIT, row -> units.apply(row.get(0).station));
        for (int k : IntStream.range(0, found.size()).toArray()) {
            wide = wide.withFigure(
                    "", Words.exact(found.get(k).request()) + " years", Type.FLOW, row -> row.get(k).flow);
        }
        Section section =
                new Section("Return levels", "the flow that each station exceeds once in so many years", wide);
        return Result.of("Return levels", levels)
                .shownAs(found.isEmpty() ? List.of() : List.of(section))
                .writtenAs("returnLevels", levels.json("station", "years", "flow", "unit"))
                .finding(Finding.usual(found).map(usual -> finding(model, usual, units)))
                .plotted(PLOT);
    }

    /** Gives one level at the stations that the study names, or else at the first few. */
    private static Finding finding(Model model, Found<Double, double[]> level, Function<String, Unit> units) {
        List<String> all = model.events().stations();
        List<String> asked = Outcome.stationsAskedAbout(model.study());
        List<Finding.Value> flows = (all.size() <= SUMMARISED || asked.isEmpty() ? all : asked)
                .stream()
                        .limit(SUMMARISED)
                        .map(all::indexOf)
                        .filter(j -> j >= 0)
                        .sorted()
                        .map(j -> Finding.Value.of(all.get(j), level.figure(each -> each[j]), units.apply(all.get(j))))
                        .toList();
        return new Finding(
                Words.exact(level.request()) + "-year flow" + (all.size() > 1 ? "s" : ""),
                (all.size() > 1 ? "Each station alone has" : "There is") + " a chance of "
                        + Words.percent(1 / level.request()) + " of passing this flow in any one year.",
                flows,
                flows.size() < all.size()
                        ? "These are " + flows.size() + " of the " + Words.counted(all.size(), "station") + "."
                        : "",
                List.of(),
                List.of());
    }
}
