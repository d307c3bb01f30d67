package org.limitset.plugins.margins;

import java.util.List;
import org.limitset.api.Draw;
import org.limitset.api.FloodCurve;
import org.limitset.api.FloodRecord;
import org.limitset.api.MarginFamily;
import org.limitset.api.Options;
import org.limitset.api.State;

/** Generalised Pareto tails of the stations' events, each averaged over its posterior under a prior that they share. */
public final class PooledTailsFamily implements MarginFamily {
    @Override
    public String name() {
        return "pooled";
    }

    @Override
    public String description() {
        return "Generalised Pareto tails of the events, which borrow their shape from each other and allow for their uncertainty.";
    }

    /** Resampling cannot show how far a station's true shape is from the network's, so a replicate moves its prior too. */
    @Override
    public Fitter bind(List<FloodRecord> records, Options options, Tasks tasks) {
        double independent = ShapePooling.independent(records);
        return draw -> {
            List<TailLikelihood> likelihoods = records.stream()
                    .map(record -> {
                        FloodRecord.Tail tail = record.tail(draw);
                        // A replicate may draw fewer than a fit asks for; its prior then does the more.
                        SeparateTailsFamily.require(record, tail, draw == Draw.RECORD);
                        return new TailLikelihood(tail);
                    })
                    .toList();
            ShapePooling.Prior prior = ShapePooling.fit(likelihoods, independent);
            return likelihoods.stream()
                    .<FloodCurve>map(likelihood -> PredictiveTail.of(
                            likelihood,
                            new ShapePooling.Prior(prior.mean() + prior.spread() * draw.deviate(), prior.spread())))
                    .toList();
        };
    }

    /** A model of format 2 stored only the prior. */
    @Override
    public FloodCurve restore(FloodRecord record, State state, Options options) {
        ShapePooling.Prior prior = new ShapePooling.Prior(state.number("priorMean"), state.number("priorSpread"));
        return state.has("weights")
                ? new PredictiveTail(state.numbers("shapes"), state.numbers("scales"), state.numbers("weights"), prior)
                : PredictiveTail.of(new TailLikelihood(record.tail(Draw.RECORD)), prior);
    }
}
