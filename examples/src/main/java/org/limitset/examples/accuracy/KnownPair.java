package org.limitset.examples.accuracy;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.StatUtils;
import org.limitset.api.Flows;
import org.limitset.cli.synth.LogisticCopula;
import org.limitset.engine.Limitset;
import org.limitset.engine.Model;
import org.limitset.engine.result.Draws;
import org.limitset.engine.study.BootstrapPlan;
import org.limitset.engine.study.GaugeChoice;
import org.limitset.engine.study.Study;

/** A pair from each family that states a density. Each is drawn by its copula's own construction, with no density. */
enum KnownPair {
    GAUSSIAN("gaussian", Map.of("rho", 0.8), elliptical(0.8, Double.POSITIVE_INFINITY)),
    STUDENT("student", Map.of("rho", 0.8, "nu", 4.2), elliptical(0.8, 4.2)),
    LOGISTIC("logistic", Map.of("gamma", 0.4), new LogisticCopula(2, 0.4)::draw),
    INVERTED_LOGISTIC("inverted-logistic", Map.of("theta", 0.4), random -> invertedLogistic(0.4, random)),
    INVERTED_CLAYTON("inverted-clayton", Map.of("theta", 1.5), random -> invertedBb1(1, 1.5, random)),
    INVERTED_BB1("inverted-bb1", Map.of("theta", 0.45, "delta", 0.17), random -> invertedBb1(0.45, 0.17, random));

    private static final int REPLICATES = 100;

    final String family;

    @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable
    final Map<String, Double> truth;

    @SuppressWarnings("ImmutableEnumChecker") // it has no state
    private final Function<RandomGenerator, double[]> copula;

    KnownPair(String family, Map<String, Double> truth, Function<RandomGenerator, double[]> copula) {
        this.family = family;
        this.truth = new TreeMap<>(truth);
        this.copula = copula;
    }

    /** Prints a row for each parameter: its mean estimate, its RMSE, and the share of 90% intervals that hold it. */
    void printRecovery(Limitset limitset, int firstSeed, int records, int events) {
        List<Model> fits = IntStream.range(firstSeed, firstSeed + records)
                .parallel()
                .mapToObj(seed -> fit(limitset, family, seed, events))
                .toList();
        List<Map<String, Draws>> intervals =
                fits.parallelStream().map(model -> intervals(model, REPLICATES)).toList();
        truth.forEach((name, value) -> {
            double[] errors = fits.stream()
                    .mapToDouble(model -> parameters(model).getOrDefault(name, Double.NaN) - value)
                    .toArray();
            long covered = intervals.stream()
                    .flatMap(all -> Stream.ofNullable(all.get(name)))
                    .filter(draws -> draws.lower() <= value && value <= draws.upper())
                    .count();
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %s | %s | %+.3f | %.3f | %.0f%% |%n",
                    family,
                    name,
                    value,
                    StatUtils.mean(errors),
                    Math.sqrt(StatUtils.sumSq(errors) / records),
                    100.0 * covered / records);
        });
    }

    /** Fits some gauge to a record of this pair. */
    Model fit(Limitset limitset, String gauge, int seed, int events) {
        RandomGenerator random = new Well19937c(new int[] {seed, family.hashCode()});
        double[][] columns = new double[2][events];
        for (int i = 0; i < events; i++) {
            double[] event = copula.apply(random);
            columns[0][i] = event[0];
            columns[1][i] = event[1];
        }
        return limitset.fit(
                Study.builder()
                        .scale(Study.Scale.EXPONENTIAL)
                        .clique("a", "b")
                        .gauge(GaugeChoice.of(gauge))
                        .seed(seed)
                        .build(),
                Flows.of(List.of(new Flows.Station("a", ""), new Flows.Station("b", "")), List.of(), columns));
    }

    static Map<String, Double> parameters(Model model) {
        return model.fit().cliques().get(0).parameters();
    }

    static Map<String, Draws> intervals(Model model, int replicates) {
        return model.bootstrap(BootstrapPlan.NONE.withReplicates(replicates), List.of(), () -> {})
                .parameters()
                .get(0);
    }

    private static Function<RandomGenerator, double[]> elliptical(double rho, double degrees) {
        return new Elliptical(2, (a, b) -> a.equals(b) ? 1 : rho, degrees)::draw;
    }

    private static double[] invertedLogistic(double theta, RandomGenerator random) {
        return theta == 1
                ? new double[] {-Math.log(random.nextDouble()), -Math.log(random.nextDouble())}
                : Arrays.stream(new LogisticCopula(2, theta).draw(random))
                        .map(x -> -Math.log(-Math.expm1(-x)))
                        .toArray();
    }

    /** An inverted logistic pair over one gamma variable of shape 1/δ, taken back to exponential margins. */
    private static double[] invertedBb1(double theta, double delta, RandomGenerator random) {
        double frailty = new GammaDistribution(random, 1 / delta, 1).sample();
        return Arrays.stream(invertedLogistic(theta, random))
                .map(x -> Math.log1p(x / frailty) / delta)
                .toArray();
    }
}
