package org.limitset.engine.gauges;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limitset.api.Gauge;
import org.limitset.api.GaugeForm;
import org.limitset.api.PluginSpec;
import org.limitset.api.Points;
import org.limitset.engine.study.GaugeChoice;
import org.limitset.engine.study.Study;

/** Each family's parameters, fitted to synthetic events with density proportional to exp(−g). */
class RecoveryTest {
    private static final int EVENTS = 8000;

    /** The tolerance is for the error in each parameter, relative to the parameter where that is above 1. */
    @ParameterizedTest
    @CsvSource({
        "gaussian, 2, 0.7, 0.04",
        "gaussian, 3, 0.8 0.5 0.6, 0.06",
        "logistic, 2, 0.4, 0.04",
        "logistic, 4, 0.7, 0.04",
        "inverted-logistic, 2, 0.5, 0.05",
        "inverted-logistic, 3, 0.7, 0.05",
        "inverted-clayton, 2, 1.5, 0.1",
        "inverted-clayton, 4, 0.5, 0.05",
        "square, 2, 0.4, 0.04",
        "exp-gaussian, 2, 1.4 0.6, 0.08",
        "exp-gaussian, 2, 0.95 0.6, 0.08",
        "exp-inverted-logistic, 3, 1.3 0.6, 0.08",
        "exp-gaussian, 3, 1.3 0.7 0.4 0.5, 0.1",
        "exp-square, 2, 1.3 0.6, 0.1",
        "asymmetric-logistic(12|13|23), 3, 0.4 0.5 0.6, 0.06",
        "piecewise-linear(5), 2, 0.6 1.333 1.5 1.333 0.8, 0.1"
    })
    void recoversTheParameters(String family, int size, String parameters, double tolerance) {
        PluginSpec spec = Families.spec(family);
        double[] truth = Families.numbers(parameters);
        GaugeForm form = Families.form(spec, size);
        Map<String, Double> fitted = fit(new GaugeChoice(spec, Map.of(), Map.of()), form.at(truth));
        for (int k = 0; k < truth.length; k++) {
            assertEquals(
                    truth[k],
                    fitted.get(Families.names(form).get(k)),
                    tolerance * Math.max(1, truth[k]),
                    fitted.toString());
        }
    }

    /** A lighter logistic part with a smaller γ gives almost the same gauge, so γ is held at its true value. */
    @Test
    void recoversAMixture() {
        PluginSpec spec = PluginSpec.of("mixture");
        Gauge truth = Families.form(spec, 2).at(new double[] {0.3, 0.3, 0.7});
        Map<String, Double> fitted = fit(new GaugeChoice(spec, Map.of("gamma", 0.3), Map.of()), truth);
        assertEquals(0.3, fitted.get("rho"), 0.15);
        assertEquals(0.7, fitted.get("weight"), 0.1);
    }

    private static Map<String, Double> fit(GaugeChoice choice, Gauge truth) {
        Study.Builder study = Study.builder()
                .threshold(PluginSpec.of("gauge"))
                .tau(0.1)
                .shape(truth.size())
                .gauge(choice);
        return Families.fit(study, simulate(truth)).cliques().get(0).parameters();
    }

    /** A uniform point of the limit set, which lies in the unit cube, times a gamma variable of shape d + 1. */
    private static Points simulate(Gauge gauge) {
        SplittableRandom random = new SplittableRandom(1);
        return Points.ofRows(Stream.generate(() -> random.doubles(gauge.size()).toArray())
                .filter(point -> gauge.value(point) <= 1)
                .limit(EVENTS)
                .map(point -> {
                    double stretch = DoubleStream.generate(random::nextExponential)
                            .limit(gauge.size() + 1)
                            .sum();
                    return Arrays.stream(point)
                            .map(coordinate -> stretch * coordinate)
                            .toArray();
                })
                .toArray(double[][]::new));
    }
}
