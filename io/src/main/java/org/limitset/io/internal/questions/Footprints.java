package org.limitset.io.internal.questions;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;
import org.limitset.engine.Model;
import org.limitset.engine.result.Footprint;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Study;
import org.limitset.io.internal.results.Finding;
import org.limitset.io.internal.results.Found;
import org.limitset.io.internal.results.Outcome;
import org.limitset.io.internal.results.Question;
import org.limitset.io.internal.results.Result;
import org.limitset.io.internal.results.Section;
import org.limitset.io.internal.results.Sheet;
import org.limitset.io.internal.results.Type;
import org.limitset.io.internal.results.Words;
import org.limitset.io.internal.text.Json;

/** How many stations pass their T-year flows in one event. */
public final class Footprints implements Question<Double, Footprint> {
    /** Up to so many stations, a reader is shown every count. */
    private static final int EVERY_COUNT = 6;

    private static final Result.Plot PLOT = new Result.Plot(
            "footprint",
            "How often floods are widespread",
            "In a good fit the record follows the model until it rests on one or two events. Flows about as rare as the record is long were fitted to it, so it tends to have fewer above them than expected.",
            false);

    private record Row(Footprint footprint, Footprint.Extent extent) {
        int all() {
            return footprint.extents().size();
        }

        /** Whether it is a round count, and not both too rare to compute and never seen. */
        boolean shown() {
            return (all() <= EVERY_COUNT
                            || extent.stations() == all()
                            || Integer.toString(extent.stations()).matches("[125]0*"))
                    && (extent.annual() > 0 || extent.observed() > 0);
        }
    }

    @Override
    public String name() {
        return "footprints";
    }

    @Override
    public List<Double> requests(Model model, Study study) {
        // Every study has footprints by default, so its own are asked only where they can be had.
        boolean possible = model.isJoint() && !Double.isNaN(model.events().eventsPerYear());
        return possible || !study.footprints().equals(model.study().footprints()) ? study.footprints() : List.of();
    }

    @Override
    public Footprint answer(Model model, Double years) {
        return model.footprint(years);
    }

    @Override
    public boolean hasIntervals() {
        return false;
    }

    @Override
    public boolean isCostlyDefault() {
        return true;
    }

    @Override
    public Result describe(Model model, List<Found<Double, Footprint>> found) {
        List<Footprint> footprints = found.stream().map(Found::answer).toList();
        Sheet<Row> sheet = Sheet.of(
                        name(), footprints.stream().flatMap(Footprints::rows).toList())
                .with("years", "", Type.GIVEN, row -> row.footprint.years())
                .with("stations", "", Type.COUNT, row -> row.extent.stations())
                .with("", "At least", Type.COUNT, row -> row.extent.stations() + " of " + row.all())
                .with("per_event", "", Type.NUMBER, row -> row.extent.perEvent())
                .with("annual", "", Type.NUMBER, row -> row.extent.annual())
                .with("return_period", "", Type.NUMBER, row -> 1 / row.extent.annual())
                .with(
                        "",
                        "Return period, years",
                        Type.NUMBER,
                        row -> row.extent.annual() > 0 ? 1 / row.extent.annual() : "too rare to compute")
                .with("observed", "Events on record", Type.COUNT, row -> row.extent.observed())
                .with("expected", "Expected", Type.NUMBER, row -> row.extent.expected())
                .with("numerical_error", "", Type.NUMBER, row -> row.extent.numericalError())
                .with(
                        "",
                        "Numerical error",
                        Type.NUMBER,
                        row -> row.extent.annual() > 0 ? Words.error(row.extent.numericalError()) : "");
        return Result.of("Footprints", sheet)
                .shownAs(footprints.stream()
                        .map(footprint -> section(model, footprint, sheet))
                        .toList())
                .writtenAs("footprints", Json.array(footprints, footprint -> json(footprint, sheet)))
                .finding(Finding.usual(found).flatMap(usual -> anywhere(model, usual.answer())))
                .plotted(PLOT);
    }

    /** Gives the chance of a flood somewhere, for a study that asks nothing else of its stations together. */
    private static Stream<Finding> anywhere(Model model, Footprint footprint) {
        if (!Outcome.stationsAskedAbout(model.study()).isEmpty()) {
            return Stream.empty();
        }
        String subject = "At least one station passes its " + Words.exact(footprint.years()) + "-year flow.";
        Finding.Value chance = Finding.Value.of(
                "In " + Words.percent(footprint.extents().get(0).annual()) + " of years");
        return Stream.of(new Finding("A flood somewhere", subject, List.of(chance), "", List.of(), List.of()));
    }

    private static Stream<Row> rows(Footprint footprint) {
        return footprint.extents().stream().map(extent -> new Row(footprint, extent));
    }

    private static Section section(Model model, Footprint footprint, Sheet<Row> sheet) {
        String years = Words.exact(footprint.years());
        // Under other conditions than the study's, that flow has another return period at each station.
        boolean own = model.level(model.events().stations().get(0), Level.returnPeriod(footprint.years()))
                        .years()
                == footprint.years();
        return new Section(
                        "Footprint",
                        "stations above their " + years + "-year flows in one event",
                        sheet.over(rows(footprint).filter(Row::shown).toList()))
                .noting(List.of("Some station passes its " + years + "-year flow in "
                        + Words.percent(footprint.extents().get(0).annual()) + " of years"
                        + (own ? ", against " + Words.percent(1 / footprint.years()) + " for any one of them." : ".")));
    }

    private static JsonNode json(Footprint footprint, Sheet<Row> sheet) {
        List<Row> rows = rows(footprint).toList();
        return sheet.json(rows.get(0), "years")
                .put("annualChanceOfAny", rows.get(0).extent.annual())
                .set("extents", Json.array(rows, row -> sheet.json(row).without("years")));
    }
}
