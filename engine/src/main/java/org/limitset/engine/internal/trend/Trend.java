package org.limitset.engine.internal.trend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.Flows;
import org.limitset.api.State;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.years.AnnualSeries;
import org.limitset.engine.result.Change;
import org.limitset.engine.result.MarginFit;
import org.limitset.engine.study.Keys;
import org.limitset.engine.study.Study;
import org.limitset.engine.study.Uplift;

/**
 * How each station's floods change with some covariates. The record is moved to one set of conditions before anything else
 * is fitted, and curves are moved from there to the conditions that are asked for.
 *
 * <p>A covariate that is averaged over is simply left in the record.
 */
public final class Trend {
    private final Study.Effect effect;
    private final Climate climate;
    private final double[][] slopes;
    private final List<Change.Effect> effects;

    /** The conditions that the record is moved to, with NaN for a covariate that is left in. */
    private final double[] reference;

    /** In a replicate, the mean of each covariate over each station's years, and the slopes that moved the record. */
    private final double[][] centres;

    private final double[][] original;

    private Trend(
            Study.Effect effect,
            Climate climate,
            double[][] slopes,
            List<Change.Effect> effects,
            double[] reference,
            double[][] centres,
            double[][] original) {
        this.effect = effect;
        this.climate = climate;
        this.slopes = slopes;
        this.effects = effects;
        this.reference = reference;
        this.centres = centres;
        this.original = original;
    }

    Trend(Study study, Climate climate, double[][] slopes, List<Change.Effect> effects) {
        this(
                study.find(Keys.EFFECT).orElse(Study.Effect.FACTOR),
                climate,
                slopes,
                effects,
                climate.at(study.get(Keys.WHEN)),
                new double[slopes.length][climate.names().size()],
                slopes);
    }

    /** Returns the trend that had this state, which is empty for none. */
    public static Trend of(Study study, Stations stations, State state) {
        List<String> names = study.get(Keys.TREND);
        List<Change.Effect> effects = new ArrayList<>();
        for (String station : Stream.concat(Stream.of(""), stations.names().stream())
                .filter(state.part("effects")::has)
                .toList()) {
            for (String name : names) {
                double[] three = state.part("effects").part(station).numbers(name);
                effects.add(new Change.Effect(station, name, three[0], three[1], three[2]));
            }
        }
        return of(study, names.isEmpty() ? Climate.NONE : Climate.of(names, state), stations.size(), effects);
    }

    /** Takes any effects of the network, and then each of so many stations', covariate by covariate. */
    static Trend of(Study study, Climate climate, int stations, List<Change.Effect> effects) {
        int size = climate.names().size();
        double[] all = effects.stream()
                .skip(effects.size() - (long) stations * size)
                .mapToDouble(Change.Effect::estimate)
                .toArray();
        double[][] slopes = new double[stations][];
        Arrays.setAll(slopes, j -> Arrays.copyOfRange(all, j * size, (j + 1) * size));
        return new Trend(study, climate, slopes, List.copyOf(effects));
    }

    public State state() {
        Map<String, Map<String, Object>> byStation = new LinkedHashMap<>();
        effects.forEach(each -> byStation
                .computeIfAbsent(each.station(), station -> new LinkedHashMap<>())
                .put(each.covariate(), List.of(each.estimate(), each.lower(), each.upper())));
        return isNone() ? State.EMPTY : climate.state().with("effects", State.of(byStation));
    }

    boolean isNone() {
        return climate.names().isEmpty();
    }

    public Climate climate() {
        return climate;
    }

    /** Returns events under the conditions that the record is moved to, given each station's water years. */
    public Flows removed(Flows events, List<AnnualSeries> series) {
        return isNone()
                ? events
                : Flows.of(events.stations(), events.dates(), j -> {
                    Map<Integer, Move> byYear = new HashMap<>();
                    double[] flows = events.column(j);
                    for (int i = 0; i < events.dates().size(); i++) {
                        if (!Double.isNaN(flows[i])) {
                            int year =
                                    series.get(j).waterYear().of(events.dates().get(i));
                            flows[i] = byYear.computeIfAbsent(year, key -> removal(j, key))
                                    .apply(flows[i]);
                        }
                    }
                    return flows;
                });
    }

    /** Returns a station's years under those conditions. */
    public AnnualSeries removed(int station, AnnualSeries series) {
        return isNone() ? series : series.moved(year -> removal(station, year)::apply);
    }

    /** Returns the covariates that some conditions state and that are still in the record. */
    public List<String> leftIn(Map<String, Double> when) {
        double[] values = climate.at(when);
        return IntStream.range(0, values.length)
                .filter(p -> Double.isNaN(reference[p]) && !Double.isNaN(values[p]))
                .mapToObj(climate.names()::get)
                .toList();
    }

    /** Returns the trend that takes those out too, at their means. */
    public Trend alsoRemoving(List<String> names) {
        double[] more = reference.clone();
        names.stream().map(climate.names()::indexOf).forEach(p -> more[p] = climate.mean(p));
        return new Trend(effect, climate, slopes, effects, more, centres, original);
    }

    /** Returns what takes each station's flows from the moved record to some conditions, and then gives them an allowance. */
    public List<Move> to(Map<String, Double> when, Uplift uplift, Stations stations) {
        double[] values = climate.at(when);
        stations.positions("uplift", uplift.stations().keySet());
        return IntStream.range(0, slopes.length)
                .mapToObj(j -> move(
                        p -> slopes[j][p] * (values[p] - reference[p])
                                + (slopes[j][p] - original[j][p]) * (reference[p] - centres[j][p]),
                        uplift.at(stations.name(j))))
                .toList();
    }

    /** Returns what it says of some conditions. */
    public Change describe(Optional<Change.Test> test, Map<String, Double> when, Uplift uplift) {
        Map<String, Double> named = climate.named(when);
        return new Change(
                test,
                effects,
                named,
                climate.names().stream()
                        .filter(name -> !named.containsKey(name))
                        .toList(),
                uplift,
                climate.warnings(when));
    }

    /**
     * Returns a replicate's trend. The record stays as these slopes moved it: other slopes would turn it about its centre, so
     * to first order they only move the curve.
     */
    Trend replicate(double[][] others, double[][] ownCentres) {
        return new Trend(effect, climate, others, effects, reference, ownCentres, slopes);
    }

    double slope(int station, int covariate) {
        return slopes[station][covariate];
    }

    private Move removal(int station, int year) {
        double[] values = climate.in(year);
        return move(p -> slopes[station][p] * (reference[p] - values[p]), 1);
    }

    /** Adds up the changes by the covariates that are taken out of the record. */
    private Move move(IntToDoubleFunction byCovariate, double uplift) {
        double change = IntStream.range(0, reference.length)
                .filter(p -> !Double.isNaN(reference[p]))
                .mapToDouble(byCovariate)
                .sum();
        return effect == Study.Effect.FACTOR
                ? new Move(uplift * Math.exp(change), 0)
                : new Move(uplift, uplift * change);
    }

    /**
     * A change of every flow.
     *
     * @param factor what it is multiplied by
     * @param shift what is then added
     */
    public record Move(double factor, double shift) {
        public static final Move NONE = new Move(1, 0);

        public double apply(double flow) {
            return factor * flow + shift;
        }

        public MarginFit apply(MarginFit tail) {
            return new MarginFit(
                    tail.station(), apply(tail.threshold()), factor * tail.scale(), tail.shape(), tail.tailCount());
        }

        public double undo(double flow) {
            return (flow - shift) / factor;
        }
    }
}
