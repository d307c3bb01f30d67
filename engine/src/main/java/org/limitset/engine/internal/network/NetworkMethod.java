package org.limitset.engine.internal.network;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.diagnostics.ModelChecks;
import org.limitset.engine.internal.distribution.Distribution;
import org.limitset.engine.internal.graph.GraphicalGauge;
import org.limitset.engine.internal.graph.TreeLearning;
import org.limitset.engine.internal.method.Method;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.internal.network.checks.NetworkChecks;
import org.limitset.engine.result.Snapshot;
import org.limitset.engine.study.Study;

/** The network model, as the pipeline sees it. */
public final class NetworkMethod implements Method {
    @Override
    public DoubleUnaryOperator measure(Study study) {
        return TreeLearning.excess(study.tau());
    }

    @Override
    public Distribution fit(Basis basis, Consumer<String> warnings) {
        return fitting(basis).fit(warnings);
    }

    @Override
    public Distribution restore(Basis basis, Snapshot snapshot) {
        return NetworkState.restore(
                fitting(basis), snapshot.fit(), snapshot.network().orElseThrow());
    }

    /** Returns the model whose parameters the study has fixed. */
    public Distribution stated(Basis basis) {
        return StatedNetwork.of(fitting(basis));
    }

    @Override
    public Optional<GraphicalGauge> pilot(Distribution distribution) {
        return Optional.empty();
    }

    @Override
    public ModelChecks checks(FittedModel model, Workers workers) {
        return new NetworkChecks(model, (NetworkModel) model.distribution(), workers);
    }

    private static NetworkFitting fitting(Basis basis) {
        return new NetworkFitting(basis.catalogue(), basis.study(), basis.margins(), basis.graph(), basis.workers());
    }
}
