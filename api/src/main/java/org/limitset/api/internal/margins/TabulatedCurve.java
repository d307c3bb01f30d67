package org.limitset.api.internal.margins;

import java.util.Arrays;
import java.util.Map;
import org.limitset.api.FloodCurve;
import org.limitset.api.State;
import org.limitset.api.internal.Lines;

/**
 * A curve through some flows, which is straight between them in log flow against Gumbel's variate −log(−log F), and
 * goes on straight beyond them. So no flow is impossible.
 */
public final class TabulatedCurve implements FloodCurve {
    private final double[] flows;
    private final double[] logs;
    private final double[] variates;
    private final Map<String, Double> parameters;

    /** Takes two or more positive flows with their variates, both strictly increasing. */
    public TabulatedCurve(double[] flows, double[] variates, Map<String, Double> parameters) {
        this.flows = flows;
        this.logs = new double[flows.length];
        Arrays.setAll(logs, k -> Math.log(flows[k]));
        this.variates = variates;
        this.parameters = parameters;
    }

    /** Returns the margin that had this state. */
    public static TabulatedCurve of(State state) {
        return new TabulatedCurve(
                state.numbers("flows"),
                state.numbers("variates"),
                state.part("parameters").asNumbers());
    }

    /** Returns Gumbel's variate at −log P(Y &gt; y). */
    public static double variate(double hazard) {
        return hazard > 40 ? hazard : -Math.log(-Math.log1p(-Math.exp(-hazard)));
    }

    /** Returns −log P(Y &gt; y) at Gumbel's variate. */
    public static double hazardAt(double variate) {
        return variate > 40 ? variate : -Math.log(-Math.expm1(-Math.exp(-variate)));
    }

    @Override
    public double hazard(double flow) {
        return flow > 0 ? hazardAt(Lines.through(logs, variates, Math.log(flow))) : 0;
    }

    @Override
    public double flow(double hazard) {
        return Math.exp(Lines.through(variates, logs, variate(hazard)));
    }

    @Override
    public Map<String, Double> parameters() {
        return parameters;
    }

    @Override
    public State state() {
        return State.EMPTY
                .with("parameters", State.of(parameters))
                .with("flows", flows)
                .with("variates", variates);
    }
}
