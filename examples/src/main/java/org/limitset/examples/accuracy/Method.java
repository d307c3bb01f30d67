package org.limitset.examples.accuracy;

import org.limitset.api.PluginSpec;
import org.limitset.engine.study.Study;

/** The settings that are compared, all with Gaussian gauges. */
enum Method {
    DEFAULTS("defaults"),
    LEARNT_TREE("defaults, tree learnt"),
    CLIQUEWISE_JOINT("gauge threshold, cliquewise fit, joint estimator"),
    PAPER("paper's method");

    final String label;

    Method(String label) {
        this.label = label;
    }

    Study.Builder study(River river) {
        Study.Builder study = Study.builder();
        if (this == LEARNT_TREE) {
            return study.learnTree();
        }
        river.tree().edges().forEach(edge -> study.clique(edge.get(0), edge.get(1)));
        if (this == PAPER) {
            study.threshold(PluginSpec.of("kde")).fit(Study.Fit.JOINT);
        } else if (this == CLIQUEWISE_JOINT) {
            study.threshold(PluginSpec.of("gauge")).fit(Study.Fit.CLIQUEWISE);
        }
        return this == DEFAULTS ? study : study.estimator(Study.Estimator.JOINT);
    }
}
