package org.limitset.cli.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.engine.Model;
import org.limitset.engine.study.Design;
import org.limitset.io.internal.results.Figure;
import org.limitset.io.internal.results.Outcome;
import org.limitset.io.internal.results.Unit;
import org.limitset.io.internal.results.Words;

/** The summary with which a report opens: the main figures, and what anyone who uses them must know. */
public final class Overview {
    /** Of each kind of figure, and of the warnings. */
    private static final int MOST = 6;

    private static final double USUAL_YEARS = 100;

    private final RunReport report;
    private final Model model;

    /**
     * One figure, or a few that belong together.
     *
     * @param title what it is called
     * @param subject what was asked
     * @param figures the answer
     * @param meaning a sentence on it, or nothing
     * @param doubts the warnings that touch it
     */
    public record Line(
            String title, String subject, List<Value> figures, String meaning, List<Caveats.Caveat> doubts) {}

    /**
     * A figure, and the words that follow it.
     *
     * @param station whose it is, or nothing
     * @param figure in words
     * @param rest its interval, and what it measures
     */
    public record Value(String station, String figure, String rest) {}

    Overview(RunReport report, Model model) {
        this.report = report;
        this.model = model;
    }

    /** Returns the first few answers, design floods and return levels. */
    public List<Line> lines() {
        Stream<Line> answers = report.shown("queries").stream().limit(MOST).map(shown -> {
            List<String> headline = shown.section().headline();
            return new Line(
                    shown.section().title(),
                    shown.subject(),
                    List.of(new Value("", Words.capitalised(headline.get(0)), "")),
                    String.join(" ", headline.subList(1, headline.size())),
                    shown.doubts());
        });
        List<Shown> designs = report.shown("designs").stream()
                .filter(shown -> !shown.section().detail())
                .toList();
        return Stream.of(
                        answers,
                        IntStream.range(0, Math.min(MOST, designs.size()))
                                .mapToObj(d -> design(model.study().designs().get(d), designs.get(d))),
                        levels(),
                        anywhere())
                .flatMap(lines -> lines)
                .toList();
    }

    /** Returns what the lines leave to the sections below, or nothing. */
    public String omitted() {
        int more = Math.max(0, model.study().queries().size() - MOST)
                + Math.max(0, model.study().designs().size() - MOST);
        return more == 0 ? "" : "The sections below have " + Words.counted(more, "more result") + " of these kinds.";
    }

    private Line design(Design design, Shown shown) {
        Frame point = report.table("designs").where("name", design.name()).where("point", "0");
        return new Line(
                shown.section().title(),
                "The most likely flows "
                        + (design.either() ? "of which at least one is exceeded" : "that are exceeded together")
                        + " once in " + Words.exact(design.years()) + " years.",
                point.each().map(this::flow).toList(),
                "",
                shown.doubts());
    }

    /** Gives one level at the stations that the study names or else at the first few. */
    private Stream<Line> levels() {
        List<String> asked = Outcome.stationsAskedAbout(model.study());
        List<String> all = model.events().stations();
        List<String> stations = (all.size() <= MOST || asked.isEmpty() ? all : asked)
                .stream().limit(MOST).toList();
        return usual(report.table("return-levels").where("station", stations.toArray(String[]::new)))
                .map(level -> new Line(
                        Words.exact(level.number("years")) + "-year flow" + (all.size() > 1 ? "s" : ""),
                        (all.size() > 1 ? "Each station alone has" : "There is") + " a chance of "
                                + Words.percent(1 / level.number("years")) + " of passing this flow in any one year.",
                        level.each().map(this::flow).toList(),
                        stations.size() < all.size()
                                ? "These are " + stations.size() + " of the " + Words.counted(all.size(), "station")
                                        + "."
                                : "",
                        stations.stream()
                                .flatMap(station -> report.caveats().touching(List.of(station), List.of()).stream())
                                .distinct()
                                .sorted(Comparator.comparingInt(Caveats.Caveat::number))
                                .toList()));
    }

    /** Gives the chance of a flood somewhere, for a study that asks nothing else of its stations together. */
    private Stream<Line> anywhere() {
        List<Shown> footprints = report.shown("footprints");
        if (footprints.isEmpty() || !Outcome.stationsAskedAbout(model.study()).isEmpty()) {
            return Stream.empty();
        }
        return usual(report.table("footprints").where("stations", "1"))
                .map(row -> new Line(
                        "A flood somewhere",
                        "At least one station passes its " + Words.exact(row.number("years")) + "-year flow.",
                        List.of(new Value("", "In " + Words.percent(row.number("annual")) + " of years", "")),
                        "",
                        footprints.get(0).doubts()));
    }

    /** Returns the rows of the return period that is nearest to the usual one, if there are any. */
    private static Stream<Frame> usual(Frame rows) {
        return rows.groups("years").stream()
                .min(Comparator.comparingDouble(level -> Math.abs(Math.log(level.number("years") / USUAL_YEARS))))
                .stream();
    }

    private Value flow(Frame row) {
        String flow = Words.flow(row.number("flow"));
        String interval = Figure.within(row.number("flow"), row.number("lower"), row.number("upper"))
                .text(Words::flow)
                .substring(flow.length());
        return new Value(
                report.inSentence(row.text("station")).replaceFirst("^station (?=\\d+$)", "Station "),
                (flow + " " + row.text("unit")).strip(),
                (interval + " " + new Unit("", row.text("of")).text()).strip());
    }

    /** Returns what holds for every figure. */
    public List<String> limits() {
        List<String> limits = new ArrayList<>();
        List<Unit> units =
                model.events().stations().stream().map(Unit.at(model)).toList();
        long daily = units.stream().filter(unit -> unit.of().equals("daily")).count();
        if (daily > 0) {
            limits.add((daily == units.size() ? "All flows" : "The flows at " + Words.counted((int) daily, "station"))
                    + " are daily means. A flood’s peak is higher, and on a small or steep river much higher.");
        }
        if (!model.margins().isEmpty()
                && units.stream().anyMatch(unit -> unit.name().isEmpty())) {
            limits.add("Where no unit is shown, the data state none, and flows are in the data’s own.");
        }
        limits.add(
                report.bootstrapped()
                        ? "Brackets hold 95% intervals. They allow for the shortness of the record, but not for errors in the measured flows or in the form of the model."
                        : "Every figure is an uncertain estimate. No intervals were asked for; a bootstrap adds them.");
        if (!model.margins().isEmpty()) {
            limits.add("Floods rarer than the record is long are extrapolated from it.");
            limits.add(
                    report.conditions().isEmpty()
                            ? "The figures take all years of the record alike, and allow for no change in climate or in the rivers."
                            : "The figures hold under these conditions only: " + report.conditions() + ".");
        }
        return limits;
    }

    /** Returns the few warnings that matter most. */
    public List<Caveats.Caveat> warnings() {
        int all = report.caveats().all().size();
        return report.caveats().ranked().limit(all <= MOST + 1 ? all : MOST).toList();
    }
}
