package org.limitset.api.internal.margins;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.limitset.api.Draw;
import org.limitset.api.FloodCurve;
import org.limitset.api.FloodRecord;
import org.limitset.api.MarginFamily;
import org.limitset.api.ParametricMargin;
import org.limitset.api.State;

/** A parametric margin at one station's maximum-likelihood estimates. */
public final class BestFit implements FloodCurve {
    private final ParametricMargin family;
    private final State state;
    private final double[] values;
    private final double typical;

    /** Takes the state of such a margin. */
    public BestFit(ParametricMargin family, State state) {
        this.family = family;
        this.state = state;
        this.values = state.numbers("values");
        this.typical = state.number("typical");
    }

    /** Prepares to fit each record alone. */
    public static MarginFamily.Fitter fitter(ParametricMargin family, List<FloodRecord> records) {
        List<Likelihood> likelihoods = records.stream()
                .map(record -> new Likelihood(family, record, 0))
                .toList();
        return draw ->
                likelihoods.stream().map(likelihood -> of(likelihood, draw)).toList();
    }

    private static FloodCurve of(Likelihood likelihood, Draw draw) {
        double[] counts = likelihood.counts(draw);
        double[] values = Objects.requireNonNull(likelihood.parameters(likelihood.mode(counts, point -> 0, 1e-10)));
        State state = State.EMPTY
                .with("values", values)
                .with("typical", likelihood.typical)
                .with("logLikelihood", likelihood.of(values, counts) + likelihood.unit(counts));
        return new BestFit(likelihood.family, state);
    }

    @Override
    public double hazard(double flow) {
        return flow < 0 ? 0 : -Math.log1p(-family.distribution(flow / typical, values));
    }

    /** Bisects, in the log of the flow. */
    @Override
    public double flow(double hazard) {
        double low = -30;
        double high = 30;
        while (high - low > 1e-13) {
            double middle = (low + high) / 2;
            boolean below = hazard(typical * Math.exp(middle)) < hazard;
            low = below ? middle : low;
            high = below ? high : middle;
        }
        return hazard <= hazard(0) ? 0 : typical * Math.exp(high);
    }

    @Override
    public Map<String, Double> parameters() {
        return Likelihood.described(family.parameters(), values, typical);
    }

    @Override
    public State state() {
        return state;
    }

    @Override
    public OptionalDouble logLikelihood() {
        return OptionalDouble.of(state.number("logLikelihood"));
    }
}
