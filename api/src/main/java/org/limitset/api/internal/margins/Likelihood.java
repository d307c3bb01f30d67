package org.limitset.api.internal.margins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.limitset.api.Draw;
import org.limitset.api.FloodRecord;
import org.limitset.api.InputException;
import org.limitset.api.Parameter;
import org.limitset.api.ParametricMargin;
import org.limitset.api.internal.Simplex;

/**
 * The likelihood of one station's years, on flows that are divided by its median flood. A year that could have seen the
 * share w of its floods has the distribution F<sup>w</sup>. Parameters with a positive lower bound move by their logs.
 */
final class Likelihood {
    private static final int FEWEST_YEARS = 3;

    /** The distance between the quartiles of floods that a family's start is taken to suit, as a share of their median. */
    private static final double USUAL_SPREAD = 0.5;

    final ParametricMargin family;
    final FloodRecord record;
    final List<Parameter> declared;
    final double typical;

    /** The flow below which a year counts only as small. */
    final double small;

    /** How much narrower than a river's these floods are, as levels above a datum can be; 1 if they are not. */
    private final double narrow;

    private final List<Term> terms = new ArrayList<>();
    private final List<FloodRecord.Year> years;
    private final int[] termOf;

    /** Years that say the same are one term. */
    private record Term(double lower, double upper, double share) {}

    /** Takes the share of the gauged years, from the smallest up, that count only as small. */
    Likelihood(ParametricMargin family, FloodRecord record, double censored) {
        List<FloodRecord.Year> exact =
                record.years().stream().filter(FloodRecord.Year::isExact).toList();
        double[] floods = Maxima.floods(exact);
        if (Maxima.distinct(exact) < FEWEST_YEARS) {
            throw new InputException("margin '" + family.name() + "' needs " + FEWEST_YEARS
                    + " years with different floods, and station '" + record.station() + "' has "
                    + Maxima.distinct(exact)
                    + (record.years().isEmpty() ? ", since its rows have no dates" : "")
                    + "; 'auto' and 'pooled' can work from its events");
        }
        double[] whole = Maxima.sorted(record.maxima());
        double[] usual = whole.length < FEWEST_YEARS ? floods : whole;
        this.family = family;
        this.record = record;
        this.declared = family.parameters();
        this.typical = usual[usual.length / 2] > 0 ? usual[usual.length / 2] : floods[floods.length / 2];
        this.small = censored > 0 ? Math.max(floods[0], usual[(int) (censored * usual.length)]) : 0;
        this.narrow = Math.max(
                1e-3,
                Math.min(1, (floods[3 * floods.length / 4] - floods[floods.length / 4]) / typical / USUAL_SPREAD));
        this.years = record.years();
        Map<Term, Integer> places = new LinkedHashMap<>();
        this.termOf = years.stream()
                .mapToInt(year -> places.computeIfAbsent(
                        term(year, year.isWhole() ? small : Math.max(small, usual[usual.length / 4])),
                        term -> places.size()))
                .toArray();
        terms.addAll(places.keySet());
    }

    private Term term(FloodRecord.Year year, double floor) {
        return year.upper() < floor || year.upper() <= 0
                ? new Term(0, floor / typical, year.share())
                : new Term(year.lower() / typical, year.upper() / typical, year.share());
    }

    int size() {
        return terms.size();
    }

    /**
     * Returns how often each term counts in a draw. The gauged years keep their number, so that a short record does not
     * vanish from a replicate.
     */
    double[] counts(Draw draw) {
        double drawn = 0;
        double gauged = 0;
        for (FloodRecord.Year year : years) {
            drawn += year.gauged() ? draw.ofYear(year.year()) : 0;
            gauged += year.gauged() ? 1 : 0;
        }
        double[] counts = new double[terms.size()];
        for (int i = 0; i < termOf.length; i++) {
            FloodRecord.Year year = years.get(i);
            counts[termOf[i]] += !year.gauged()
                    ? draw.ofYear(year.year())
                    : drawn < FEWEST_YEARS ? 1 : draw.ofYear(year.year()) * gauged / drawn;
        }
        return counts;
    }

    /** Returns the log-likelihood, which is −∞ where the parameters rule out a year. */
    double of(double[] parameters, double[] counts) {
        double sum = 0;
        for (int t = 0; t < counts.length && sum > Double.NEGATIVE_INFINITY; t++) {
            sum += counts[t] > 0 ? counts[t] * ofTerm(t, parameters) : 0;
        }
        return sum;
    }

    /** Returns the same at a point of the search, and −∞ beyond the bounds. */
    double at(double[] point, double[] counts) {
        double[] values = parameters(point);
        return values == null ? Double.NEGATIVE_INFINITY : of(values, counts);
    }

    double ofTerm(int index, double[] parameters) {
        Term term = terms.get(index);
        double log;
        if (term.lower != term.upper || term.upper == 0) {
            double upper = term.upper == Double.POSITIVE_INFINITY ? 1 : family.distribution(term.upper, parameters);
            double lower = term.lower <= 0 ? 0 : family.distribution(term.lower, parameters);
            log = Math.log(term.share == 1 ? upper - lower : Math.pow(upper, term.share) - Math.pow(lower, term.share));
        } else {
            log = family.logDensity(term.upper, parameters)
                    + (term.share == 1
                            ? 0
                            : Math.log(term.share)
                                    + (term.share - 1) * Math.log(family.distribution(term.upper, parameters)));
        }
        return log < Double.POSITIVE_INFINITY ? log : Double.NEGATIVE_INFINITY;
    }

    /** Returns what turns this log-likelihood into that of the flows in their own unit. */
    double unit(double[] counts) {
        return -Math.log(typical)
                * IntStream.range(0, counts.length)
                        .filter(t -> terms.get(t).lower == terms.get(t).upper && terms.get(t).upper > 0)
                        .mapToDouble(t -> counts[t])
                        .sum();
    }

    /** Returns a parameter's value as a coordinate of the search. */
    private double coordinate(int parameter, double value) {
        return declared.get(parameter).lower() > 0 ? Math.log(value) : value;
    }

    double range(int parameter) {
        return coordinate(parameter, declared.get(parameter).upper())
                - coordinate(parameter, declared.get(parameter).lower());
    }

    /** Returns where a coordinate lies in its parameter's range, from 0 to 1. */
    double share(int parameter, double coordinate) {
        return (coordinate - coordinate(parameter, declared.get(parameter).lower())) / range(parameter);
    }

    double[] start() {
        return IntStream.range(0, declared.size())
                .mapToDouble(p -> coordinate(p, declared.get(p).start()))
                .toArray();
    }

    /** Returns the parameters at a point of the search, or nothing beyond their bounds. */
    double @Nullable [] parameters(double[] point) {
        double[] values = new double[point.length];
        for (int p = 0; p < values.length; p++) {
            Parameter parameter = declared.get(p);
            values[p] = parameter.lower() > 0 ? Math.exp(point[p]) : point[p];
            if (!(values[p] >= parameter.lower() && values[p] <= parameter.upper())) {
                return null;
            }
        }
        return values;
    }

    /** Returns the point at which the likelihood times a prior is highest, from the start or from anywhere that is possible. */
    double[] mode(double[] counts, ToDoubleFunction<double[]> logPrior, double tolerance) {
        ToDoubleFunction<double[]> loss = point -> -at(point, counts) - logPrior.applyAsDouble(point);
        double[] from = possible(loss);
        double[] units = declared.stream()
                .mapToDouble(parameter -> parameter.name().equals("location") ? narrow : 1)
                .toArray();
        UnaryOperator<double[]> moved = steps -> {
            double[] there = new double[from.length];
            Arrays.setAll(there, p -> from[p] + steps[p] * units[p]);
            return there;
        };
        return moved.apply(Simplex.minimise(
                steps -> loss.applyAsDouble(moved.apply(steps)), new double[from.length], 0.1, tolerance));
    }

    /** Returns the start, narrowed to suit these floods; or, if that rules out a year, a point ever farther from it. */
    private double[] possible(ToDoubleFunction<double[]> loss) {
        double[] start = new double[declared.size()];
        for (int p = 0; p < start.length; p++) {
            Parameter parameter = declared.get(p);
            double narrowed = switch (parameter.name()) {
                case "location" -> 1 + narrow * (parameter.start() - 1);
                case "scale" -> narrow * parameter.start();
                default -> parameter.start();
            };
            start[p] = coordinate(p, parameter.clamp(narrowed));
        }
        double[] point = start.clone();
        RandomGenerator random = new SplittableRandom(0);
        for (int tries = 0; !Double.isFinite(loss.applyAsDouble(point)); tries++) {
            if (tries == 5000) {
                throw new InputException("margin '" + family.name() + "' gives the floods of station '"
                        + record.station() + "' no chance anywhere within its bounds; choose another");
            }
            double reach = Math.min(0.5, tries / 2000.0);
            Arrays.setAll(point, p -> start[p] + reach * range(p) * random.nextGaussian());
        }
        return point;
    }

    /** Returns parameters as users read them. */
    static Map<String, Double> described(List<Parameter> declared, double[] values, double typical) {
        Map<String, Double> named = new LinkedHashMap<>();
        for (int p = 0; p < values.length; p++) {
            String name = declared.get(p).name();
            named.put(name, values[p] * (name.equals("location") || name.equals("scale") ? typical : 1));
        }
        return Collections.unmodifiableMap(named);
    }
}
