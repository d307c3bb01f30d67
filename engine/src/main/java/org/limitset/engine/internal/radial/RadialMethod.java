package org.limitset.engine.internal.radial;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.diagnostics.ModelChecks;
import org.limitset.engine.internal.distribution.Distribution;
import org.limitset.engine.internal.graph.GraphicalGauge;
import org.limitset.engine.internal.graph.TreeLearning;
import org.limitset.engine.internal.method.Method;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.internal.radial.checks.RadialChecks;
import org.limitset.engine.result.Snapshot;
import org.limitset.engine.study.Study;

/** The paper's model, as the pipeline sees it. */
public final class RadialMethod implements Method {
    @Override
    public DoubleUnaryOperator measure(Study study) {
        return TreeLearning::upperHalf;
    }

    @Override
    public Distribution fit(Basis basis, Consumer<String> warnings) {
        return fitting(basis).fit(basis.study(), warnings);
    }

    @Override
    public Distribution restore(Basis basis, Snapshot snapshot) {
        return fitting(basis).restore(snapshot);
    }

    @Override
    public Optional<GraphicalGauge> pilot(Distribution distribution) {
        return Optional.of(distribution.gauges().whole().get());
    }

    @Override
    public ModelChecks checks(FittedModel model, Workers workers) {
        return new RadialChecks(model, (RadialModel) model.distribution(), workers);
    }

    private static RadialFitting fitting(Basis basis) {
        return new RadialFitting(
                basis.catalogue(),
                new Stations(basis.margins().events()),
                basis.margins(),
                basis.graph(),
                basis.workers());
    }
}
