package org.limitset.engine.internal.years;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.limitset.api.FloodRecord;
import org.limitset.api.State;
import org.limitset.api.internal.margins.Maxima;
import org.limitset.engine.study.FlowKind;

/**
 * One station's largest flood of each water year, as it was observed.
 *
 * @param of what its flows are
 * @param waterYear when its years begin
 * @param years those of which anything is known, in order
 * @param large for each whole year, the mean of its three highest months, which shows a change sooner than its maximum does;
 *     none for peaks
 */
public record AnnualSeries(FlowKind of, WaterYear waterYear, List<FloodRecord.Year> years, Map<Integer, Double> large) {
    /** Creates a series of which only the largest floods are known. */
    public AnnualSeries(FlowKind of, WaterYear waterYear, List<FloodRecord.Year> years) {
        this(of, waterYear, years, Map.of());
    }

    /** Returns the series that had this state. */
    public static AnnualSeries of(State state) {
        double[] years = state.numbers("years");
        double[] lower = state.numbers("lower");
        double[] upper = state.has("upper") ? state.numbers("upper") : lower;
        double[] shares = state.numbers("shares");
        double[] large = state.numbers("large");
        return new AnnualSeries(
                FlowKind.valueOf(state.text("of").toUpperCase(Locale.ROOT)),
                new WaterYear((int) state.number("start"), state.number("namedByEnd") == 1),
                IntStream.range(0, years.length)
                        .mapToObj(i -> new FloodRecord.Year(
                                (int) years[i], lower[i], upper[i], Math.abs(shares[i]), shares[i] > 0))
                        .toList(),
                IntStream.range(0, large.length)
                        .boxed()
                        .filter(i -> large[i] > 0)
                        .collect(Collectors.toMap(i -> (int) years[i], i -> large[i])));
    }

    /** A year from history has the share −1, and the upper ends are left out if all flows are exact. */
    public State state() {
        State state = State.EMPTY
                .with("of", of.name().toLowerCase(Locale.ROOT))
                .with("start", waterYear.start())
                .with("namedByEnd", waterYear.namedByEnd() ? 1 : 0)
                .with("years", each(FloodRecord.Year::year))
                .with("shares", each(year -> year.gauged() ? year.share() : -1))
                .with("lower", each(FloodRecord.Year::lower))
                .with("large", large.isEmpty() ? new double[0] : each(year -> large.getOrDefault(year.year(), 0.0)));
        return years.stream().allMatch(FloodRecord.Year::isExact)
                ? state
                : state.with("upper", each(FloodRecord.Year::upper));
    }

    /** Returns the whole, gauged years whose largest flow is known exactly. */
    public List<FloodRecord.Year> maxima() {
        return Maxima.among(years);
    }

    /** Returns the series in which a change is sought. */
    public AnnualSeries ofLargeFloods() {
        return with(maxima().stream()
                .map(year -> FloodRecord.Year.of(
                        year.year(), large.getOrDefault(year.year(), large.isEmpty() ? year.upper() : 0)))
                .toList());
    }

    AnnualSeries with(List<FloodRecord.Year> others) {
        return new AnnualSeries(of, waterYear, others);
    }

    /** Returns the series of the years that pass a test. */
    public AnnualSeries where(Predicate<FloodRecord.Year> kept) {
        return with(years.stream().filter(kept).toList());
    }

    /** Returns the series with each year's flows changed. A year that has no lower bound still has none. */
    public AnnualSeries moved(IntFunction<DoubleUnaryOperator> inYear) {
        return with(years.stream()
                .map(year -> {
                    DoubleUnaryOperator move = inYear.apply(year.year());
                    double lower = year.lower() == 0 && !year.isExact() ? 0 : move.applyAsDouble(year.lower());
                    return new FloodRecord.Year(
                            year.year(), lower, move.applyAsDouble(year.upper()), year.share(), year.gauged());
                })
                .toList());
    }

    private double[] each(ToDoubleFunction<FloodRecord.Year> part) {
        return years.stream().mapToDouble(part).toArray();
    }
}
