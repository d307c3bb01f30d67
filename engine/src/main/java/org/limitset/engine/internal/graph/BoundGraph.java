package org.limitset.engine.internal.graph;

import java.util.ArrayList;
import java.util.List;
import org.limitset.api.BoundGauge;
import org.limitset.api.Points;

/** A graphical form at fixed points. What no free parameter can change is added up once. */
final class BoundGraph implements BoundGauge {
    private final GraphicalForm form;
    private final double[] constant;
    private final double[] scratch;
    private final List<Term> terms = new ArrayList<>();

    private record Term(int clique, BoundGauge gauge) {}

    BoundGraph(GraphicalForm form, Points points) {
        this.form = form;
        this.constant = points.radii();
        this.scratch = new double[points.size()];
        for (int c = 0; c < form.cliques(); c++) {
            Points part = points.stations(form.graph().cliques().get(c));
            add(-1, part.radii(), constant);
            BoundGauge gauge = form.clique(c).bind(part);
            if (form.clique(c).parameters().isEmpty()) {
                gauge.values(new double[0], scratch);
                add(1, scratch, constant);
            } else {
                terms.add(new Term(c, gauge));
            }
        }
    }

    @Override
    public void values(double[] parameters, double[] values) {
        System.arraycopy(constant, 0, values, 0, constant.length);
        for (Term term : terms) {
            term.gauge().values(form.part(parameters, term.clique()), scratch);
            add(1, scratch, values);
        }
    }

    @Override
    public void gradient(double[] parameters, double[] factors, double[] gradient) {
        int at = 0;
        for (Term term : terms) {
            double[] part = form.part(parameters, term.clique());
            double[] slopes = new double[part.length];
            term.gauge().gradient(part, factors, slopes);
            System.arraycopy(slopes, 0, gradient, at, slopes.length);
            at += slopes.length;
        }
    }

    private static void add(double sign, double[] values, double[] sums) {
        for (int i = 0; i < values.length; i++) {
            sums[i] += sign * values[i];
        }
    }
}
