package org.limitset.plugins.classic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.limitset.api.Gauge;
import org.limitset.api.GaugeContext;
import org.limitset.api.GaugeFamily;
import org.limitset.api.GaugeForm;
import org.limitset.api.InputException;
import org.limitset.api.Parameter;
import org.limitset.api.PluginSpec;
import org.limitset.api.Points;

/** How the exp- families and mixtures take in other families, a stranger's included. */
class CompositeTest {
    private static final Points EVENTS =
            Points.ofRows(new double[] {1, 2}, new double[] {3, 2.5}, new double[] {0.2, 0.1});

    /** A limit set with three lobes, so that the search for the shift meets several dips. */
    private static final class Lobed implements GaugeFamily {
        @Override
        public String name() {
            return "lobed";
        }

        @Override
        public String description() {
            return "Not convex.";
        }

        @Override
        public GaugeForm form(GaugeContext context) {
            return GaugeForm.of(2, List.of(new Parameter("depth", 0, 2, 1)), (x, p) -> {
                double max = Math.max(x[0], x[1]);
                return max == 0 ? 0 : max * (1 + p[0] * Math.abs(Math.sin(7 * Math.min(x[0], x[1]) / max)));
            });
        }
    }

    @Property(seed = "1", tries = 200)
    void expFindsTheBestShiftOnANonConvexBase(
            @ForAll @DoubleRange(min = 0.1, max = 3) double gamma,
            @ForAll @DoubleRange(min = 0, max = 2) double depth,
            @ForAll @DoubleRange(min = 0, max = 1) double ratio) {
        Gauge base = form(PluginSpec.of("lobed")).at(new double[] {depth});
        double least = IntStream.rangeClosed(0, 50_000)
                .mapToDouble(k -> ratio * k / 50_000)
                .map(t -> t / gamma + base.value(new double[] {Math.max(0, ratio - t), 1 - t}))
                .min()
                .orElseThrow();
        Gauge gauge = form(PluginSpec.of("exp").with("of", "lobed")).at(new double[] {gamma, depth});
        assertEquals(least, gauge.value(new double[] {ratio, 1}) / Math.max(1, gamma), 5e-4);
    }

    @Test
    void expStartsAsItsBaseAndThenInBothOtherRegimes() {
        GaugeForm form = form(PluginSpec.of("exp-inverted-logistic"));
        List<double[]> starts = form.starts(EVENTS);
        GaugeForm base = form(PluginSpec.of("inverted-logistic"));
        double[] x = {1, 1.01};
        assertEquals(
                base.at(base.starts(EVENTS).get(0)).value(x),
                form.at(starts.get(0)).value(x),
                1e-14);
        assertEquals(List.of("gamma"), form.unidentified(starts.get(0)));
        assertTrue(starts.stream()
                .anyMatch(start -> start[0] < 1 && form.unidentified(start).isEmpty()));
        assertTrue(starts.stream().anyMatch(start -> start[0] > 1));
    }

    @Test
    void aHeavySharedFactorHidesTheInvertedLogisticPair() {
        GaugeForm form = form(PluginSpec.of("exp-inverted-logistic"));
        assertEquals(List.of("theta"), form.unidentified(new double[] {1.4, 0.5}));
        assertEquals(List.of(), form.unidentified(new double[] {0.9, 0.5}));
    }

    @Test
    void namesThatClashGetAPrefix() {
        assertEquals("gamma base-gamma", names(PluginSpec.of("exp").with("of", "logistic")));
        assertEquals("depth theta weight", names(mixture("lobed", "square")));
        assertEquals("first-theta second-theta weight", names(mixture("square", "inverted-logistic")));
        assertEquals(
                "first-depth first-theta first-weight second-gamma weight",
                names(mixture(mixture("lobed", "square"), "logistic")));
    }

    @Test
    void aPartWithoutWeightIsNotIdentified() {
        GaugeForm form = form(mixture("square", "inverted-logistic"));
        assertEquals(List.of("second-theta"), form.unidentified(new double[] {0.5, 0.5, 1}));
        assertEquals(List.of(), form.unidentified(new double[] {0.5, 0.5, 0.9}));
    }

    @Test
    void aMixtureNeedsTwoParts() {
        InputException error = assertThrows(InputException.class, () -> form(mixture("square")));
        assertTrue(error.getMessage().contains("must name two families"), error.getMessage());
    }

    private static PluginSpec mixture(Object... parts) {
        return PluginSpec.of("mixture").with("of", List.of(parts));
    }

    private static String names(PluginSpec spec) {
        return form(spec).parameters().stream().map(Parameter::name).collect(Collectors.joining(" "));
    }

    private static GaugeForm form(PluginSpec spec) {
        List<GaugeFamily> families = new ArrayList<>(List.of(new Lobed()));
        ServiceLoader.load(GaugeFamily.class).forEach(families::add);
        return GaugeContext.form(families, spec, 2);
    }
}
