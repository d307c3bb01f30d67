package org.limitset.engine.internal.years;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.limitset.api.FloodRecord;
import org.limitset.api.State;
import org.limitset.engine.study.FlowKind;

/**
 * One station's largest flood of each water year, as it was observed.
 *
 * @param of what its flows are
 * @param waterYear when its years begin
 * @param years those of which anything is known, in order
 */
public record AnnualSeries(FlowKind of, WaterYear waterYear, List<FloodRecord.Year> years) {
    /** Returns the series that had this state. */
    public static AnnualSeries of(State state) {
        double[] years = state.numbers("years");
        double[] lower = state.numbers("lower");
        double[] upper = state.has("upper") ? state.numbers("upper") : lower;
        double[] shares = state.numbers("shares");
        return new AnnualSeries(
                FlowKind.valueOf(state.text("of").toUpperCase(Locale.ROOT)),
                new WaterYear((int) state.number("start"), state.number("namedByEnd") == 1),
                IntStream.range(0, years.length)
                        .mapToObj(i -> new FloodRecord.Year(
                                (int) years[i], lower[i], upper[i], Math.abs(shares[i]), shares[i] > 0))
                        .toList());
    }

    /** A year from history has the share −1, and the upper ends are left out if all flows are exact. */
    public State state() {
        State state = State.EMPTY
                .with("of", of.name().toLowerCase(Locale.ROOT))
                .with("start", waterYear.start())
                .with("namedByEnd", waterYear.namedByEnd() ? 1 : 0)
                .with("years", each(FloodRecord.Year::year))
                .with("shares", each(year -> year.gauged() ? year.share() : -1))
                .with("lower", each(FloodRecord.Year::lower));
        return years.stream().allMatch(FloodRecord.Year::isExact)
                ? state
                : state.with("upper", each(FloodRecord.Year::upper));
    }

    /** Returns the whole, gauged years whose largest flow is known exactly. */
    public List<FloodRecord.Year> maxima() {
        return years.stream()
                .filter(year -> year.gauged() && year.isExact() && year.isWhole())
                .toList();
    }

    public AnnualSeries with(List<FloodRecord.Year> others) {
        return new AnnualSeries(of, waterYear, others);
    }

    private double[] each(ToDoubleFunction<FloodRecord.Year> part) {
        return years.stream().mapToDouble(part).toArray();
    }
}
