package org.limitset.engine.internal.radial;

import com.google.inject.AbstractModule;
import com.google.inject.TypeLiteral;
import java.util.List;
import org.limitset.api.AngularSampler;
import org.limitset.api.GaugeFamily;
import org.limitset.api.Optimiser;
import org.limitset.api.ThresholdEstimator;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.plugins.Catalogue;
import org.limitset.engine.internal.plugins.Configured;
import org.limitset.engine.study.Study;

/** Wires the plugins that a study names into the steps that use them. */
final class StudyModule extends AbstractModule {
    private final Catalogue catalogue;
    private final Study study;
    private final Stations stations;
    // Looked up before Guice runs, which would bury the message about a misspelt name in its own.
    private final Configured<ThresholdEstimator> threshold;
    private final Configured<AngularSampler> sampler;
    private final Configured<Optimiser> optimiser;

    private StudyModule(Catalogue catalogue, Study study, Stations stations) {
        this.catalogue = catalogue;
        this.study = study;
        this.stations = stations;
        this.threshold = catalogue.configure(ThresholdEstimator.class, "threshold", study.threshold());
        this.sampler = catalogue.configure(AngularSampler.class, "angles", study.angles());
        this.optimiser = catalogue.configure(Optimiser.class, "optimiser", study.optimiser());
    }

    /** Returns the steps of a study whose threshold and fit are decided. */
    static Steps compose(Catalogue catalogue, Study study, Stations stations) {
        return PlainConstructors.make(Steps.class, new StudyModule(catalogue, study, stations));
    }

    @Override
    protected void configure() {
        bind(Catalogue.class).toInstance(catalogue);
        bind(Study.class).toInstance(study);
        bind(Stations.class).toInstance(stations);
        bind(new TypeLiteral<List<GaugeFamily>>() {}).toInstance(catalogue.all(GaugeFamily.class));
        bind(new TypeLiteral<Configured<ThresholdEstimator>>() {}).toInstance(threshold);
        bind(new TypeLiteral<Configured<AngularSampler>>() {}).toInstance(sampler);
        bind(new TypeLiteral<Configured<Optimiser>>() {}).toInstance(optimiser);
    }
}
