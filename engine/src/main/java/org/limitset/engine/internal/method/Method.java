package org.limitset.engine.internal.method;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.diagnostics.ModelChecks;
import org.limitset.engine.internal.distribution.Distribution;
import org.limitset.engine.internal.graph.BlockGraph;
import org.limitset.engine.internal.graph.GraphicalGauge;
import org.limitset.engine.internal.margins.Margins;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.internal.plugins.Catalogue;
import org.limitset.engine.result.Snapshot;
import org.limitset.engine.study.Study;

/** One way to model dependence: how it is fitted, stored, restored and checked. */
public interface Method {
    /**
     * What a model of dependence starts from.
     *
     * @param catalogue every plugin
     * @param study what was asked for
     * @param margins the events on the exponential scale
     * @param graph the study's graph, or the tree that was learnt
     * @param workers the threads to use
     */
    record Basis(Catalogue catalogue, Study study, Margins margins, BlockGraph graph, Workers workers) {}

    /** Returns the function of exponential values whose correlations choose the edges of a learnt tree. */
    DoubleUnaryOperator measure(Study study);

    /** Fits it. What the user should know about the fit goes to {@code warnings}. */
    Distribution fit(Basis basis, Consumer<String> warnings);

    /** Returns the distribution of a snapshot, without fitting anything. */
    Distribution restore(Basis basis, Snapshot snapshot);

    /** Returns the gauge that the focused check starts from, if that is the model's own. */
    Optional<GraphicalGauge> pilot(Distribution distribution);

    /** Returns what only this kind of model can show of itself. */
    ModelChecks checks(FittedModel model, Workers workers);
}
