package org.limitset.examples.accuracy;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.limitset.cli.synth.LogisticCopula;
import org.limitset.cli.synth.MarkovTree;
import org.limitset.cli.synth.RiverTree;

/**
 * A random river with known dependence.
 *
 * @param stations their names
 * @param edges its tree; none for a field
 * @param distance between two stations, along the tree or across the field
 * @param copula draws an event on the exponential scale
 * @param truth the exact probabilities
 */
record River(
        List<String> stations,
        List<List<String>> edges,
        ToDoubleBiFunction<Integer, Integer> distance,
        Function<RandomGenerator, double[]> copula,
        Truth truth) {

    static River random(Family family, int stations, RandomGenerator random) {
        RiverTree tree = RiverTree.random(stations, random);
        if (family.kind == Family.Kind.LOGISTIC) {
            double gamma = family.low + (family.high - family.low) * random.nextDouble();
            return on(
                    tree,
                    new LogisticCopula(stations, gamma)::draw,
                    new AsymmetricLogistic(
                            gamma,
                            DoubleStream.generate(() -> 1).limit(stations).toArray()));
        }
        if (family.kind == Family.Kind.ASYMMETRIC_LOGISTIC) {
            AsymmetricLogistic copula = new AsymmetricLogistic(
                    family.low + (family.high - family.low) * random.nextDouble(),
                    DoubleStream.generate(() -> 0.4 + 0.6 * random.nextDouble())
                            .limit(stations)
                            .toArray());
            return on(tree, copula::draw, copula);
        }
        if (family.kind == Family.Kind.INVERTED_LOGISTIC) {
            double theta = family.low + (family.high - family.low) * random.nextDouble();
            LogisticCopula upright = new LogisticCopula(stations, theta);
            return on(
                    tree,
                    source -> Arrays.stream(upright.draw(source))
                            .map(x -> -Math.log(-Math.expm1(-x)))
                            .toArray(),
                    levels -> Math.exp(-Math.pow(
                            levels.values().stream()
                                    .mapToDouble(x -> Math.pow(x, 1 / theta))
                                    .sum(),
                            theta)));
        }
        if (family.kind == Family.Kind.FIELD) {
            double[] places = DoubleStream.generate(random::nextDouble)
                    .limit(2L * stations)
                    .toArray();
            ToDoubleBiFunction<Integer, Integer> apart =
                    (a, b) -> Math.hypot(places[2 * a] - places[2 * b], places[2 * a + 1] - places[2 * b + 1]);
            Elliptical field = new Elliptical(
                    stations, (a, b) -> Math.exp(-apart.applyAsDouble(a, b) / family.low), family.degrees);
            return new River(tree.stations(), List.of(), apart, field::draw, field);
        }
        MarkovTree model = MarkovTree.random(tree, family.degrees, family.low, family.high, random);
        if (family.kind == Family.Kind.TREE) {
            return on(tree, model::draw, new TreeTruth(model));
        }
        if (family.kind == Family.Kind.SHARED_FACTOR) {
            SharedFactor truth = new SharedFactor(new TreeTruth(model), 0.6 + 0.6 * random.nextDouble());
            return on(tree, source -> truth.draw(model.draw(source), source), truth);
        }
        Elliptical shared = new Elliptical(stations, (a, b) -> along(model, a, b), family.degrees);
        return on(tree, shared::draw, shared);
    }

    int size() {
        return stations.size();
    }

    /** Draws undated events, as a column per station on the exponential scale. */
    double[][] events(int count, RandomGenerator random) {
        double[][] columns = new double[size()][count];
        for (int i = 0; i < count; i++) {
            double[] event = copula.apply(random);
            for (int j = 0; j < event.length; j++) {
                columns[j][i] = event[j];
            }
        }
        return columns;
    }

    private static River on(RiverTree tree, Function<RandomGenerator, double[]> copula, Truth truth) {
        return new River(tree.stations(), tree.edges(), tree::distance, copula, truth);
    }

    /** A station's number is above that of the one it flows into. */
    private static double along(MarkovTree model, int a, int b) {
        int high = Math.max(a, b);
        return a == b
                ? 1
                : model.correlation(high)
                        * along(model, Math.min(a, b), model.tree().downstream(high));
    }
}
