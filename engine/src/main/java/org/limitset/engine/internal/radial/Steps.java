package org.limitset.engine.internal.radial;

import com.google.inject.TypeLiteral;
import jakarta.inject.Inject;
import java.util.List;
import org.limitset.api.AngularSampler;
import org.limitset.api.GaugeFamily;
import org.limitset.api.Optimiser;
import org.limitset.api.ThresholdEstimator;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.plugins.Catalogue;
import org.limitset.engine.internal.plugins.Configured;
import org.limitset.engine.study.Study;

/**
 * The steps of one study, wired to its plugins.
 *
 * @param study the study, with its threshold and its fit decided
 * @param stations its stations
 * @param catalogue every plugin
 * @param thresholding finds exceedances
 * @param fitter fits threshold and gauge
 * @param sampling supplies angles
 */
public record Steps(
        Study study,
        Stations stations,
        Catalogue catalogue,
        Thresholding thresholding,
        DependenceFitter fitter,
        AngleSampling sampling) {

    @Inject
    public Steps {}

    /** Wires the plugins that a study names, once its threshold and its fit are decided. */
    static Steps of(Catalogue catalogue, Study study, Stations stations) {
        // Looked up before Guice runs, which would bury the message about a misspelt name in its own.
        Configured<ThresholdEstimator> threshold =
                catalogue.configure(ThresholdEstimator.class, "threshold", study.threshold());
        Configured<AngularSampler> sampler = catalogue.configure(AngularSampler.class, "angles", study.angles());
        Configured<Optimiser> optimiser = catalogue.configure(Optimiser.class, "optimiser", study.optimiser());
        return PlainConstructors.make(Steps.class, binder -> {
            binder.bind(Catalogue.class).toInstance(catalogue);
            binder.bind(Study.class).toInstance(study);
            binder.bind(Stations.class).toInstance(stations);
            binder.bind(new TypeLiteral<List<GaugeFamily>>() {}).toInstance(catalogue.all(GaugeFamily.class));
            binder.bind(new TypeLiteral<Configured<ThresholdEstimator>>() {}).toInstance(threshold);
            binder.bind(new TypeLiteral<Configured<AngularSampler>>() {}).toInstance(sampler);
            binder.bind(new TypeLiteral<Configured<Optimiser>>() {}).toInstance(optimiser);
        });
    }

    /** Returns the same steps with the threshold at another level. */
    public Steps atTau(double tau) {
        return of(catalogue, study.toBuilder().tau(tau).build(), stations);
    }
}
