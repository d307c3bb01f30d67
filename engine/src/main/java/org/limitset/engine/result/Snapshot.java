package org.limitset.engine.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.limitset.api.State;
import org.limitset.engine.study.Study;

/**
 * All that is needed to have a model again without refitting it.
 *
 * @param study what was asked for
 * @param events what it was fitted to
 * @param margins the tails; none for data on the exponential scale
 * @param fit the gauges
 * @param thresholds r₀ at each exceedance, by its row in the events
 * @param warnings what a user of the model should know
 * @param prior what pooled margins share; empty for others
 * @param network the rest of the network model; empty for the radial model
 * @param state the margins' and the trend's own state; empty in a model of format 1 or 2
 */
public record Snapshot(
        Study study,
        Events events,
        List<MarginFit> margins,
        GaugeFit fit,
        Map<Integer, Double> thresholds,
        List<String> warnings,
        Optional<ShapePrior> prior,
        Optional<NetworkFit> network,
        State state) {
    /** Creates the snapshot of a model whose margins are known from their tails and their prior. */
    public Snapshot(
            Study study,
            Events events,
            List<MarginFit> margins,
            GaugeFit fit,
            Map<Integer, Double> thresholds,
            List<String> warnings,
            Optional<ShapePrior> prior,
            Optional<NetworkFit> network) {
        this(study, events, margins, fit, thresholds, warnings, prior, network, State.EMPTY);
    }

    /** Creates the snapshot of a radial model with separate margins. */
    public Snapshot(
            Study study,
            Events events,
            List<MarginFit> margins,
            GaugeFit fit,
            Map<Integer, Double> thresholds,
            List<String> warnings) {
        this(study, events, margins, fit, thresholds, warnings, Optional.empty(), Optional.empty());
    }
}
