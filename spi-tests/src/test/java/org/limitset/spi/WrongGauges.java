package org.limitset.spi;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.limitset.api.BoundGauge;
import org.limitset.api.Density;
import org.limitset.api.Gauge;
import org.limitset.api.GaugeContext;
import org.limitset.api.GaugeFamily;
import org.limitset.api.GaugeForm;
import org.limitset.api.Parameter;
import org.limitset.api.Points;

/** For each property of a gauge, a logistic gauge that is spoilt in the matching way. */
final class WrongGauges {
    private static final List<Parameter> GAMMA = List.of(new Parameter("gamma", 0.1, 1, 0.5));
    private static final String PLACE = ".*, at x = \\[\\d.*\\] with \\{gamma = \\d.*\\}";

    private WrongGauges() {}

    interface Family extends GaugeFamily, Fault.Wrong {
        @Override
        default int maxSize() {
            return 3;
        }
    }

    static Stream<Fault> all() {
        return Stream.of(ofDensities(), ofFormulas(), ofMarginals(), ofBinding(), ofDeclarations())
                .flatMap(Function.identity());
    }

    private static Stream<Fault> ofFormulas() {
        Fault.Scratch scratch = new Fault.Scratch();
        return Stream.of(
                formula("isPositive", (x, p) -> x[0] - x[1], "positive and finite but is"),
                formula("isHomogeneous", (x, p) -> logistic(x, p[0]) + 1e-3, "x\\) should be"),
                formula("holdsAtZeros", (x, p) -> logistic(x, p[0]) * x[0] / x[0], "NaN"),
                formula("holdsAtBounds", (x, p) -> logistic(x, p[0] - 0.1), "Infinity|NaN"),
                formula("hasStandardMargins", (x, p) -> 1.001 * logistic(x, p[0]), "standard margins"),
                formula("hasStandardMargins", (x, p) -> 0.999 * logistic(x, p[0]), "standard margins"),
                formula(
                        "leavesArraysAlone",
                        (x, p) -> {
                            Arrays.sort(x);
                            return logistic(x, p[0]);
                        },
                        "changes the point"),
                formula("isThreadSafe", (x, p) -> scratch.pass(logistic(x, p[0])), "several threads"));
    }

    private static Stream<Fault> ofDensities() {
        return Stream.of(
                density(
                        "densityHasTheGauge",
                        gamma -> (x, y) -> -logistic(new double[] {x, y}, 0.8 * gamma),
                        "another gauge"),
                density("densityHoldsAtBounds", gamma -> (x, y) -> Math.log(x - gamma), "is NaN"));
    }

    private static Fault density(String property, DoubleFunction<Density> density, String message) {
        return form(
                property,
                size -> new Sound(size) {
                    @Override
                    public Optional<Density> density(double[] parameters, int first, int second) {
                        return Optional.of(density.apply(parameters[0]));
                    }
                },
                message);
    }

    private static Stream<Fault> ofMarginals() {
        return Stream.of(
                marginal("marginalsAreMinima", (x, gamma) -> logistic(Arrays.copyOf(x, 3), gamma), "by brute force"),
                marginal("marginalsAreMinima", (x, gamma) -> logistic(x, 1), "by brute force"),
                marginal("marginalsAgreeInTwoSteps", (x, gamma) -> x.length * logistic(x, gamma), "of marginal"));
    }

    private static Stream<Fault> ofBinding() {
        return Stream.of(
                form(
                        "boundValuesAgree",
                        size -> new Sound(size) {
                            @Override
                            public BoundGauge bind(Points points) {
                                return super.bind(points.angles());
                            }
                        },
                        "from bind\\(\\)" + PLACE),
                form(
                        "gradientsMatchDifferences",
                        size -> new Sound(size) {
                            @Override
                            public BoundGauge bind(Points points) {
                                return GaugeForm.of(size, GAMMA, (x, p) -> logistic(x, 1.01 * p[0]))
                                        .bind(points);
                            }
                        },
                        "gradient in gamma" + PLACE),
                form(
                        "penaltyGradientMatchesDifferences",
                        size -> new Sound(size) {
                            @Override
                            public void penaltyGradient(double[] parameters, double[] gradient) {
                                gradient[0] = 1;
                            }
                        },
                        "penalty's gradient in gamma" + PLACE),
                form(
                        "leavesArraysAlone",
                        size -> new Sound(size) {
                            @Override
                            public Gauge at(double[] kept) {
                                return Gauge.of(size, x -> logistic(x, kept[0]));
                            }
                        },
                        "reused its array" + PLACE));
    }

    private static Stream<Fault> ofDeclarations() {
        return Stream.of(
                form(
                        "namesItsParameters",
                        size -> new Sound(size) {
                            @Override
                            public List<String> unidentified(double[] parameters) {
                                return List.of("gama");
                            }
                        },
                        "\\[gama\\]" + PLACE),
                form(
                        "startsAreAdmissible",
                        size -> new Sound(size) {
                            @Override
                            public List<double[]> starts(Points events) {
                                return List.of(new double[] {0.5}, new double[] {2});
                            }
                        },
                        "start \\[2.0\\] is not admissible"),
                form(
                        "weightsEqualRepeats",
                        size -> new Sound(size) {
                            @Override
                            public List<double[]> starts(Points events) {
                                return List.of(new double[] {0.5 + 1.0 / events.size()});
                            }
                        },
                        "start of gamma.*Sample\\[stations=2"),
                form("isRegistered", Sound::new, "META-INF/services/org.limitset.api.GaugeFamily"),
                new Fault(
                        "describesItself",
                        new Family() {
                            @Override
                            public String name() {
                                return "My Gauge";
                            }

                            @Override
                            public GaugeForm form(GaugeContext context) {
                                return new Sound(context.size());
                            }
                        },
                        "'My Gauge': a name is lower-case"));
    }

    private static Fault form(String property, IntFunction<GaugeForm> form, String message) {
        return new Fault(property, (Family) context -> form.apply(context.size()), message);
    }

    private static Fault formula(String property, ToDoubleBiFunction<double[], double[]> formula, String message) {
        return form(property, size -> GaugeForm.of(size, GAMMA, formula), "(" + message + ")" + PLACE);
    }

    private static Fault marginal(String property, ToDoubleBiFunction<double[], Double> declared, String message) {
        record Declaring(int size, double gamma, ToDoubleBiFunction<double[], Double> declared) implements Gauge {
            @Override
            public double value(double[] x) {
                return logistic(x, gamma);
            }

            @Override
            public Gauge marginal(int... stations) {
                return Gauge.of(stations.length, x -> declared.applyAsDouble(x, gamma));
            }
        }
        return form(
                property,
                size -> new Sound(size) {
                    @Override
                    public Gauge at(double[] parameters) {
                        return new Declaring(size, parameters[0], declared);
                    }
                },
                message + PLACE);
    }

    private static double logistic(double[] x, double gamma) {
        double min = Arrays.stream(x).min().orElseThrow();
        return min + (Arrays.stream(x).sum() - x.length * min) / gamma;
    }

    private static class Sound implements GaugeForm {
        private final GaugeForm form;

        Sound(int size) {
            form = GaugeForm.of(size, GAMMA, (x, p) -> logistic(x, p[0]));
        }

        @Override
        public List<Parameter> parameters() {
            return GAMMA;
        }

        @Override
        public Gauge at(double[] parameters) {
            return form.at(parameters);
        }
    }
}
