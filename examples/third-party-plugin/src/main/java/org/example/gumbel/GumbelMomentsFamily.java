package org.example.gumbel;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.limitset.api.Draw;
import org.limitset.api.FloodCurve;
import org.limitset.api.FloodRecord;
import org.limitset.api.InputException;
import org.limitset.api.MarginFamily;
import org.limitset.api.Options;
import org.limitset.api.State;

/** Gumbel's distribution by the method of moments. */
public final class GumbelMomentsFamily implements MarginFamily {

    @Override
    public String name() {
        return "gumbel-moments";
    }

    @Override
    public String description() {
        return "Gumbel's distribution with the mean and variance of the annual maxima.";
    }

    @Override
    public Fitter bind(List<FloodRecord> records, Options options, Tasks tasks) {
        for (FloodRecord record : records) {
            if (record.maxima().size() < 5 || !record.years().stream().allMatch(y -> y.gauged() && y.isExact())) {
                throw new InputException(
                        "gumbel-moments needs 5 years and no history or ranges at station '" + record.station() + "'");
            }
        }
        return draw -> records.stream().map(record -> fit(record, draw)).toList();
    }

    @Override
    public FloodCurve restore(FloodRecord record, State state, Options options) {
        return new Curve(state.number("location"), state.number("scale"));
    }

    private static FloodCurve fit(FloodRecord record, Draw draw) {
        double[] floods = record.maxima().stream()
                .flatMapToDouble(year -> DoubleStream.generate(year::upper).limit(draw.ofYear(year.year())))
                .toArray();
        double mean = Arrays.stream(floods).sum() / floods.length;
        double squares = Arrays.stream(floods).map(y -> (y - mean) * (y - mean)).sum();
        double scale = Math.sqrt(6 * squares / (floods.length - 1)) / Math.PI;
        return new Curve(mean - 0.5772156649 * scale, scale);
    }

    private record Curve(double location, double scale) implements FloodCurve {
        @Override
        public double hazard(double flow) {
            return -Math.log(-Math.expm1(-Math.exp(-(flow - location) / scale)));
        }

        @Override
        public double flow(double hazard) {
            return Math.max(0, location - scale * Math.log(-Math.log1p(-Math.exp(-hazard))));
        }

        @Override
        public Map<String, Double> parameters() {
            return state().asNumbers();
        }

        @Override
        public State state() {
            return State.EMPTY.with("location", location).with("scale", scale);
        }
    }
}
