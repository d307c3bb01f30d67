package org.limitset.engine.internal.simulation;

import static org.limitset.engine.internal.simulation.FloodMonths.MONTHS;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.engine.internal.model.FittedModel;

/**
 * The season of an event, given its values.
 *
 * <p>A month's odds are a product, with a factor for each station in flood, by the size of its flood. The factors are
 * scaled by turns until the floods of some trial years have the months of the record's annual maxima, station by station.
 * Neighbours that flood together then share one season's worth of evidence, and do not multiply it.
 *
 * <p>A <em>time</em> is the share of the record's events that come earlier in the year.
 */
final class FloodSeasons {
    /**
     * The return periods at which each size of flood begins. Each holds half as many annual maxima as the one before, and
     * so has half the say where two stations' seasons clash.
     */
    private static final double[] SIZES = {2, 4 / 3.0, 8 / 7.0, 16 / 15.0};

    private static final double TRIAL_YEARS = 300;
    private static final double MOST_TRIAL_VALUES = 6e6;

    /** Where simulated floods join stations that the record keeps apart, no factors can suit both, so the scaling stops early. */
    private static final int SWEEPS = 10;

    private final double[] shares;
    private final List<IntSummaryStatistics> days;
    private final double[] starts = new double[MONTHS + 1];

    /** By station, the exponential level at which each size begins. */
    private final double[][] levels;

    /** By kind of flood: each size at each station in turn, and last any event. */
    private final double[][] factors;

    private FloodSeasons(double[] shares, List<IntSummaryStatistics> days, double[][] levels) {
        this.days = days;
        this.shares = shares;
        this.levels = levels;
        this.factors = new double[SIZES.length * levels.length + 1][MONTHS];
        Arrays.stream(factors).forEach(row -> Arrays.fill(row, 1));
        for (int month = 0; month < MONTHS; month++) {
            starts[month + 1] = starts[month] + shares[month];
        }
    }

    /** Returns the seasons of a record with no dates, whose events come at any time. */
    static FloodSeasons none() {
        double[] even = new double[MONTHS];
        Arrays.fill(even, 1.0 / MONTHS);
        return new FloodSeasons(even, List.of(), new double[0][]);
    }

    /** Fits the seasons of a model's dated record to its simulated events. */
    static FloodSeasons of(FittedModel model, Supplier<double[]> simulated) {
        int stations = model.stations().size();
        double rate = model.events().eventsPerYear();
        FloodMonths record = new FloodMonths(model.events().flows(), rate);
        FloodSeasons seasons = new FloodSeasons(record.ofAllEvents(), record.days(), levels(model));
        seasons.fit(
                Stream.concat(
                                IntStream.range(0, stations).boxed().flatMap(j -> {
                                    List<double[]> halves = record.ofMaxima(j);
                                    return IntStream.range(0, SIZES.length)
                                            .mapToObj(size -> halves.get(Math.min(size, 1)));
                                }),
                                Stream.of(record.ofAllEvents()))
                        .toList(),
                simulated,
                (int) Math.ceil(Math.min(TRIAL_YEARS * rate, MOST_TRIAL_VALUES / stations)));
        return seasons;
    }

    /** Draws an event's time. */
    double time(double[] x, RandomGenerator random) {
        double[] odds = factors[factors.length - 1].clone();
        for (int j = 0, multiplied = 0; j < levels.length; j++) {
            if (x[j] > levels[j][SIZES.length - 1]) {
                multiply(odds, factors[kind(j, x[j])]);
                if (++multiplied % 8 == 0) {
                    FloodMonths.toShares(odds);
                }
            }
        }
        FloodMonths.toShares(odds);
        double left = random.nextDouble();
        int month = 0;
        while (month < MONTHS - 1 && left >= odds[month]) {
            left -= odds[month++];
        }
        return starts[month] + shares[month] * random.nextDouble();
    }

    /** Returns the day of a time, from 1 to 365; or 0 if the record has no dates. */
    int day(double time) {
        if (days.isEmpty()) {
            return 0;
        }
        double within = Math.min(time, Math.nextDown(starts[MONTHS]));
        int month = 0;
        while (within >= starts[month + 1]) {
            month++;
        }
        int first = days.get(month).getMin();
        int last = days.get(month).getMax();
        return Math.min(last, first + (int) ((within - starts[month]) / shares[month] * (last - first + 1)));
    }

    /** Returns how long a year would be if events always came as thickly as in their busiest month. */
    double openDays() {
        double busiest = 0;
        for (double share : shares) {
            busiest = Math.max(busiest, share);
        }
        return 365.0 / MONTHS / busiest;
    }

    private int kind(int station, double x) {
        int size = 0;
        while (x <= levels[station][size]) {
            size++;
        }
        return SIZES.length * station + size;
    }

    private void fit(List<double[]> targets, Supplier<double[]> simulated, int count) {
        List<IntStream.Builder> found =
                Stream.generate(IntStream::builder).limit(factors.length).toList();
        double[][] chances = new double[count][];
        for (int i = 0; i < count; i++) {
            double[] x = simulated.get();
            for (int j = 0; j < levels.length; j++) {
                if (x[j] > levels[j][SIZES.length - 1]) {
                    found.get(kind(j, x[j])).add(i);
                }
            }
            found.get(factors.length - 1).add(i);
            chances[i] = shares.clone();
        }
        multiply(factors[factors.length - 1], shares);
        List<int[]> members = found.stream().map(each -> each.build().toArray()).toList();
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int kind = 0; kind < factors.length; kind++) {
                scale(factors[kind], targets.get(kind), Math.pow(0.5, kind % SIZES.length), members.get(kind), chances);
            }
        }
    }

    /**
     * Moves one kind's factors toward giving its events the target's months. The worse they miss, the longer the step, so
     * that one station with a season of its own is not outvoted by many that miss by little.
     */
    private static void scale(double[] factor, double[] target, double say, int[] members, double[][] chances) {
        // One more event, with the target's own months, steadies a kind that the trial years hardly hold.
        double[] ratios = target.clone();
        for (int i : members) {
            for (int m = 0; m < MONTHS; m++) {
                ratios[m] += chances[i][m];
            }
        }
        FloodMonths.toShares(ratios);
        double miss = 0;
        for (int m = 0; m < MONTHS; m++) {
            miss += Math.abs(ratios[m] - target[m]);
        }
        double step = members.length == chances.length ? 1 : say * Math.min(1, 2 * miss);
        Arrays.setAll(ratios, m -> target[m] > 0 ? Math.pow(target[m] / ratios[m], step) : 1);
        multiply(factor, ratios);
        FloodMonths.toShares(factor);
        for (int i : members) {
            multiply(chances[i], ratios);
            FloodMonths.toShares(chances[i]);
        }
    }

    private static void multiply(double[] odds, double[] factor) {
        for (int m = 0; m < MONTHS; m++) {
            odds[m] *= factor[m];
        }
    }

    private static double[][] levels(FittedModel model) {
        return IntStream.range(0, model.stations().size())
                .mapToObj(j -> Arrays.stream(SIZES)
                        .map(years -> -Math.log(model.margins().law(j).perEvent(1 / years)))
                        .toArray())
                .toArray(double[][]::new);
    }
}
