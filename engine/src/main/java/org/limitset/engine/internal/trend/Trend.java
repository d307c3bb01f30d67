package org.limitset.engine.internal.trend;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.FloodRecord;
import org.limitset.api.State;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.years.AnnualSeries;
import org.limitset.engine.result.Change;
import org.limitset.engine.study.Covariates;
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
    private final Map<Integer, double[]> byYear = new ConcurrentHashMap<>();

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
        if (names.isEmpty()) {
            return new Trend(
                    study, new Climate(names, Covariates.NONE, 2000, 2000), new double[stations.size()][0], List.of());
        }
        List<Change.Effect> effects = new ArrayList<>();
        for (String station : Stream.concat(Stream.of(""), stations.names().stream())
                .filter(state.part("effects")::has)
                .toList()) {
            for (String name : names) {
                double[] three = state.part("effects").part(station).numbers(name);
                effects.add(new Change.Effect(station, name, three[0], three[1], three[2]));
            }
        }
        double[][] slopes = stations.names().stream()
                .map(station -> names.stream()
                        .mapToDouble(name -> state.part("effects").part(station).numbers(name)[0])
                        .toArray())
                .toArray(double[][]::new);
        return new Trend(study, Climate.of(names, state), slopes, List.copyOf(effects));
    }

    public State state() {
        Map<String, Map<String, Object>> byStation = new LinkedHashMap<>();
        effects.forEach(each -> byStation
                .computeIfAbsent(each.station(), station -> new LinkedHashMap<>())
                .put(each.covariate(), List.of(each.estimate(), each.lower(), each.upper())));
        return isNone() ? State.EMPTY : climate.state().with("effects", State.of(byStation));
    }

    public boolean isNone() {
        return climate.names().isEmpty();
    }

    public Climate climate() {
        return climate;
    }

    /** Returns what takes a station's flow in a water year to the conditions that the record is moved to. */
    public DoubleUnaryOperator removed(int station, int year) {
        double[] values = byYear.computeIfAbsent(year, climate::in);
        return by(
                IntStream.range(0, values.length)
                        .filter(p -> !Double.isNaN(reference[p]))
                        .mapToDouble(p -> slopes[station][p] * (reference[p] - values[p]))
                        .sum(),
                1)::apply;
    }

    /** Returns a station's years under those conditions. */
    public AnnualSeries removed(int station, AnnualSeries series) {
        return isNone()
                ? series
                : series.with(series.years().stream()
                        .map(year -> {
                            DoubleUnaryOperator moved = removed(station, year.year());
                            return new FloodRecord.Year(
                                    year.year(),
                                    year.lower() == 0 && !year.isExact() ? 0 : moved.applyAsDouble(year.lower()),
                                    moved.applyAsDouble(year.upper()),
                                    year.share(),
                                    year.gauged());
                        })
                        .toList());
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

    /** Returns what takes a station's flows from the moved record to some conditions, and then multiplies them. */
    public Move to(int station, Map<String, Double> when, double uplift) {
        double[] values = climate.at(when);
        return by(
                IntStream.range(0, values.length)
                        .filter(p -> !Double.isNaN(reference[p]))
                        .mapToDouble(p -> slopes[station][p] * (values[p] - reference[p])
                                + (slopes[station][p] - original[station][p]) * (reference[p] - centres[station][p]))
                        .sum(),
                uplift);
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

    private Move by(double change, double uplift) {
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

        public double undo(double flow) {
            return (flow - shift) / factor;
        }
    }
}
