package org.limitset.spi;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.limitset.api.Draw;
import org.limitset.api.FloodCurve;
import org.limitset.api.FloodRecord;
import org.limitset.api.MarginFamily;
import org.limitset.api.Options;
import org.limitset.api.Parameter;
import org.limitset.api.ParametricMargin;
import org.limitset.api.State;

/** For each property of margins, a family that lacks it. */
final class WrongMargins {
    private static final String RIVER = ".*synthetic station '\\w+' of \\d+ years";
    private static final String POINT = ".*at flow .* with parameters \\[";

    private WrongMargins() {}

    static Stream<Fault> all() {
        Fault.Scratch scratch = new Fault.Scratch();
        return Stream.of(
                formula("formulaIsADistribution", (y, p) -> 1 - Math.sqrt(1 - y / p[0]), "to NaN" + POINT),
                formula("formulaIsADistribution", (y, p) -> Math.exp(-y / p[0]), "should rise" + POINT),
                formula("densityIsTheSlopeOfTheFormula", (y, p) -> -Math.expm1(-y / p[0]), "the density" + POINT),
                formula("recoversItsOwnCurve", (y, p) -> -Math.expm1(-y / p[0]), "fitted to its own floods" + RIVER),
                fitted("risesAndInverts", (record, draw) -> new Line(1, Math::sin), "never fall" + RIVER),
                fitted("risesAndInverts", (record, draw) -> new Line(1, h -> 2 * h), "hazard\\(flow\\(h" + RIVER),
                fitted("weightsEqualRepeats", (record, draw) -> mean(record, 1), "weights for repeats" + RIVER),
                fitted("stateSurvivesStorage", (record, draw) -> mean(record, 1), "once restored" + RIVER),
                fitted(
                        "followsEachStationsFloods",
                        (record, draw) -> new Line(230, h -> h),
                        "one flood in five.*bounded"),
                fitted("recoversItsOwnCurve", (record, draw) -> mean(record, 1.1), "its own floods" + RIVER),
                fitted("censoredYearsPullTheRightWay", (record, draw) -> mean(record, 1), "should lower" + RIVER),
                fitted("isThreadSafe", (record, draw) -> new Line(1, scratch::pass), "several threads" + RIVER));
    }

    private static Fault formula(String property, ToDoubleBiFunction<Double, double[]> formula, String message) {
        return new Fault(property, new Formula(formula), message);
    }

    private static Fault fitted(String property, BiFunction<FloodRecord, Draw, FloodCurve> fit, String message) {
        return new Fault(property, new Fitted(fit), message);
    }

    private static FloodCurve mean(FloodRecord record, double factor) {
        return new Line(
                factor
                        * record.maxima().stream()
                                .mapToDouble(FloodRecord.Year::upper)
                                .average()
                                .orElseThrow(),
                h -> h);
    }

    /** Its density is that of the exponential distribution with twice the scale. */
    private record Formula(ToDoubleBiFunction<Double, double[]> formula) implements ParametricMargin, Fault.Wrong {
        @Override
        public List<Parameter> parameters() {
            return List.of(new Parameter("scale", 0.01, 100, 1));
        }

        @Override
        public double distribution(double flow, double[] parameters) {
            return formula.applyAsDouble(flow, parameters);
        }

        @Override
        public double logDensity(double flow, double[] parameters) {
            return -flow / (2 * parameters[0]) - Math.log(2 * parameters[0]);
        }
    }

    /** It restores a rounded scale. */
    private record Fitted(BiFunction<FloodRecord, Draw, FloodCurve> fit) implements MarginFamily, Fault.Wrong {
        @Override
        public Fitter bind(List<FloodRecord> records, Options options, Tasks tasks) {
            return draw ->
                    records.stream().map(record -> fit.apply(record, draw)).toList();
        }

        @Override
        public FloodCurve restore(FloodRecord record, State state, Options options) {
            return new Line((float) state.number("scale"), h -> h);
        }
    }

    /** An exponential distribution, whose hazard may be bent. */
    private record Line(double scale, DoubleUnaryOperator bend) implements FloodCurve {
        @Override
        public double hazard(double flow) {
            return bend.applyAsDouble(flow / scale);
        }

        @Override
        public double flow(double hazard) {
            return scale * hazard;
        }

        @Override
        public Map<String, Double> parameters() {
            return state().asNumbers();
        }

        @Override
        public State state() {
            return State.EMPTY.with("scale", scale);
        }
    }
}
