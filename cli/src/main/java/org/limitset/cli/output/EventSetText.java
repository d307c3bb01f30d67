package org.limitset.cli.output;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.limitset.cli.report.TextTable;
import org.limitset.engine.Model;
import org.limitset.engine.result.Answer;
import org.limitset.engine.result.EventSet;
import org.limitset.io.internal.results.Sheet;
import org.limitset.io.internal.results.Type;
import org.limitset.io.internal.results.Words;
import org.limitset.io.internal.text.Json;
import org.limitset.io.internal.text.Keyword;

/**
 * What {@code simulate --years} prints.
 *
 * @param set what was counted
 * @param model what it was simulated from
 */
public record EventSetText(EventSet set, Model model) {

    private static final int FEW = 20;

    /** A Poisson count is so many standard deviations from its mean once in 15,000. */
    private static final double FAR = 4;

    public ObjectNode json() {
        Sheet<EventSet.Count> queries = Sheet.of("queries", set.queries())
                .with("name", "", Type.TEXT, EventSet.Count::name)
                .with("count", "", Type.COUNT, EventSet.Count::count)
                .with("annual", "", Type.NUMBER, EventSet.Count::annual)
                .with("per_event", "", Type.NUMBER, EventSet.Count::perEvent)
                .with("years", "", Type.COUNT, EventSet.Count::years);
        ObjectNode json = Json.object()
                .put("years", set.years())
                .put("events", set.events())
                .put("kept", set.kept());
        json.set("queries", queries.json());
        return json.set("stations", stations().json());
    }

    private Sheet<EventSet.StationCount> stations() {
        return Sheet.of("stations", set.stations())
                .with("station", "Station", Type.STATION, EventSet.StationCount::station)
                .with("count", "Simulated", Type.GIVEN, EventSet.StationCount::count)
                .with("due", "", Type.NUMBER, EventSet.StationCount::due)
                .with("", "Over due", Type.NUMBER, EventSetText::ratio);
    }

    /** Takes the level, if any, that the events had to pass to be kept. */
    public String summary(Optional<String> above) {
        StringBuilder text = new StringBuilder(
                String.format(Locale.ROOT, "%,d simulated years, with %,d events", set.years(), set.events()));
        above.ifPresent(level ->
                text.append(String.format(Locale.ROOT, ", of which %,d have a station above %s", set.kept(), level)));
        text.append(System.lineSeparator());
        set.queries()
                .forEach(count -> text.append(String.format(
                        Locale.ROOT,
                        "  %-28s %,12d events, %s (in %,d of the years)%n",
                        count.name(),
                        count.count(),
                        Double.isNaN(count.annual())
                                ? "conditional probability " + Words.number(count.perEvent())
                                : (set.corrected() ? "corrected " : "") + "annual rate " + Words.number(count.annual()),
                        count.years())));
        return text.append(set.corrected() && !set.stations().isEmpty() ? rates() : "")
                .toString();
    }

    /** Warns of counts that are too few to trust, or at odds with the model's own answers and margins. */
    public List<String> warnings() {
        List<String> seldom = new ArrayList<>();
        List<String> odd = new ArrayList<>();
        for (int q = 0; q < set.queries().size(); q++) {
            EventSet.Count count = set.queries().get(q);
            if (count.count() < FEW) {
                seldom.add("'" + count.name() + "' (" + (count.count() == 0 ? "none" : count.count()) + ")");
            } else if (set.corrected()) {
                Answer answer = model.probability(model.study().queries().get(q));
                double ratio = count.perEvent() / answer.perEvent();
                if (ratio < 0.5 || ratio > 2) {
                    odd.add("'" + count.name() + "' (" + Words.number(ratio) + " times the "
                            + Keyword.of(answer.estimator()) + " estimate)");
                }
            }
        }
        List<String> warnings = new ArrayList<>();
        if (!seldom.isEmpty()) {
            warnings.add("the simulated years hold too few events for a sound rate of " + Words.some(seldom, ", ")
                    + "; simulate more years, or take the answers from 'run'");
        }
        if (!odd.isEmpty()) {
            warnings.add(
                    "the simulated rate is far from the answer for " + Words.some(odd, ", ")
                            + "; simulation uses the gauge of the whole network, which is the less reliable the more stations it has");
        }
        List<String> wrong = worstFirst()
                .filter(station -> set.corrected() && station.due() >= FEW)
                .filter(station -> Math.abs(station.count() - station.due()) > FAR * Math.sqrt(station.due()))
                .map(station -> "'" + station.station() + "' (" + ratio(station) + " times)")
                .toList();
        if (!wrong.isEmpty()) {
            warnings.add(
                    "the simulated years do not hold the 100-year floods that are due at " + Words.some(wrong, ", ")
                            + "; the radial model's events are uncorrected, and the network model's need no correction");
        }
        return warnings;
    }

    private String rates() {
        double due = set.stations().get(0).due();
        TextTable table = TextTable.of(stations().over(worstFirst().toList()), name -> name);
        return String.format(
                        Locale.ROOT,
                        "%nThe events are not corrected. Each station is due to pass its 100-year flow %s times, give or take %s:%n",
                        Words.number(due),
                        Words.number(Math.sqrt(due)))
                + table.plain("with --json");
    }

    private Stream<EventSet.StationCount> worstFirst() {
        return set.stations().stream()
                .sorted(Comparator.comparingDouble(station -> -Math.abs(station.count() - station.due())));
    }

    private static String ratio(EventSet.StationCount station) {
        return String.format(Locale.ROOT, "%.2f", station.count() / station.due());
    }
}
