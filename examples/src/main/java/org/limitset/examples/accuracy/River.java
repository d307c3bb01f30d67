package org.limitset.examples.accuracy;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.random.RandomGenerator;
import org.limitset.api.Flows;
import org.limitset.cli.synth.Copula;
import org.limitset.cli.synth.LogisticCopula;
import org.limitset.cli.synth.MarkovTree;
import org.limitset.cli.synth.RiverTree;

/**
 * A random river with known dependence.
 *
 * @param tree its stations
 * @param copula what its events are drawn from
 * @param truth their exact probabilities
 */
record River(RiverTree tree, Copula copula, Truth truth) {

    static River random(Family family, int stations, RandomGenerator random) {
        RiverTree tree = RiverTree.random(stations, random);
        if (family == Family.LOGISTIC) {
            double gamma = family.low + (family.high - family.low) * random.nextDouble();
            return new River(tree, new LogisticCopula(stations, gamma), new LogisticTruth(gamma));
        }
        MarkovTree model = MarkovTree.random(tree, family.degrees, family.low, family.high, random);
        return new River(tree, model, new TreeTruth(model));
    }

    /** Draws undated events, and takes each value from the exponential scale to a flow. */
    Flows events(int count, DoubleUnaryOperator flow, RandomGenerator random) {
        double[][] columns = new double[tree.size()][count];
        for (int i = 0; i < count; i++) {
            double[] event = copula.draw(random);
            for (int j = 0; j < event.length; j++) {
                columns[j][i] = flow.applyAsDouble(event[j]);
            }
        }
        return Flows.of(
                tree.stations().stream()
                        .map(name -> new Flows.Station(name, ""))
                        .toList(),
                List.of(),
                columns);
    }
}
