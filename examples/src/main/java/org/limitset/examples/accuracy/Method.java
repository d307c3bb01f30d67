package org.limitset.examples.accuracy;

import org.limitset.api.PluginSpec;
import org.limitset.engine.study.GaugeChoice;
import org.limitset.engine.study.Study;

/** The settings that are compared. */
enum Method {
    DEFAULTS("defaults"),
    LEARNT_TREE("tree learnt"),
    GAUSSIAN_GAUGE("gauge: gaussian"),
    SEPARATE_MARGINS("separate margins"),
    PAPER("paper's method");

    final String label;

    Method(String label) {
        this.label = label;
    }

    Study.Builder study(River river) {
        Study.Builder study = Study.builder();
        if (this == LEARNT_TREE || river.edges().isEmpty()) {
            study.learnTree();
        } else {
            river.edges().forEach(edge -> study.clique(edge.get(0), edge.get(1)));
        }
        return switch (this) {
            case DEFAULTS, LEARNT_TREE -> study;
            case GAUSSIAN_GAUGE -> study.gauge(GaugeChoice.of("gaussian"));
            case SEPARATE_MARGINS -> study.marginMethod(Study.MarginMethod.SEPARATE);
            case PAPER ->
                study.threshold(PluginSpec.of("kde")).fit(Study.Fit.JOINT).estimator(Study.Estimator.JOINT);
        };
    }
}
