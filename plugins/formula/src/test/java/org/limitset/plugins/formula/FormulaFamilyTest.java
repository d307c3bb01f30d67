package org.limitset.plugins.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limitset.api.Density;
import org.limitset.api.GaugeContext;
import org.limitset.api.GaugeForm;
import org.limitset.api.InputException;
import org.limitset.api.Parameter;
import org.limitset.api.PluginSpec;

class FormulaFamilyTest {
    private static PluginSpec spec(String g, String bounds) {
        return PluginSpec.of("formula").with("g", g).with("parameters", Map.of("r", List.of(bounds.split(" "))));
    }

    private static GaugeForm form(PluginSpec spec, int size) {
        return GaugeContext.form(List.of(new FormulaFamily()), spec, size);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        (x + y - 2*r*sqrt(x*y)) / (1 - r^2) | 0 1     | 2 | positive and finite, but g(1, 1) = NaN with r = 1
        x - r*y                             | 0 4     | 2 | positive and finite, but g(1, 1) = -1 with r = 2
        x^2 + r*y^2                         | 1 3     | 2 | homogeneous, g(cx) = c g(x), but g(1, 1) = 3 and g(2, 2) = 12 with r = 2
        r * (x + y)                         | 1 2 1   | 2 | least value must be 1, but it is g(1, 0) = 1.5 with r = 1.5
        x + 2r*y                            | 0 1     | 2 | expected an operator such as * at character 6
        x + rho*y                           | 0 1     | 2 | unknown name 'rho'; did you mean 'r'?
        x + r*sqr(y)                        | 0 1     | 2 | unknown function 'sqr'; did you mean 'sqrt'?
        x + y                               | 0 1     | 2 | does not use the parameters [r]
        x1 + r*x2                           | 0 1     | 3 | does not use x3
        x + r*y                             | 1 0     | 2 | option 'parameters' must be
        x + r*y                             | 0 1 2   | 2 | option 'parameters' must be
        x + r*y                             | 0       | 2 | option 'parameters' must be
        """)
    void saysWhatIsWrongAndWhere(String g, String bounds, int size, String expected) {
        String message = assertThrows(InputException.class, () -> form(spec(g, bounds), size))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    @Test
    void rescalingGivesTheGaugeWithStandardMargins() {
        GaugeForm form = form(spec("3*x + y - 2*r*sqrt(3*x*y)", "0 0.99").with("rescale", true), 2);
        assertEquals(
                (2 + 5 - 1.2 * Math.sqrt(10)) / 0.64,
                form.at(new double[] {0.6}).value(new double[] {2, 5}),
                1e-8);
    }

    @Test
    void takesLargerCliquesAndHighPowers() {
        GaugeForm form = form(spec("(x1^(1/r) + x2^(1/r) + x3^(1/r))^r", "0.002 1 0.3"), 3);
        assertEquals(List.of(new Parameter("r", 0.002, 1, 0.3)), form.parameters());
        assertEquals(7, form.at(new double[] {0.5}).value(new double[] {2, 3, 6}), 1e-12);
        assertEquals(900, form.at(new double[] {0.002}).value(new double[] {2, 3, 900}), 1e-9);
    }

    @Test
    void statesADensityWithTheNormalDistribution() {
        String a = "qnorm(exp(-x))";
        String b = "qnorm(exp(-y))";
        PluginSpec gaussian = spec("(x + y - 2*r*sqrt(x*y)) / (1 - r^2)", "0 0.99");
        String copula = "exp((2*r*%s*%s - r^2*(%s^2 + %s^2)) / (2*(1 - r^2))) / sqrt(1 - r^2)".formatted(a, b, a, b);
        Density density = form(gaussian.with("density", copula + " * exp(-x - y)"), 2)
                .density(new double[] {0.6}, 0, 1)
                .orElseThrow();
        // At the medians the copula's density is 1 / √(1 − r²), and each margin's is a half.
        assertEquals(Math.log(0.25 / 0.8), density.log(Math.log(2), Math.log(2)), 1e-12);
        assertEquals(density.log(3, 0.5), density.bind(new double[] {0.5, 3}).log(1, 0), 1e-12);
        String message = assertThrows(InputException.class, () -> form(gaussian.with("density", copula), 2))
                .getMessage();
        assertTrue(message.contains("the density has another gauge") && message.contains("exp(-x - y)"), message);
        assertEquals(0.9750021048517795, Operation.PNORM.apply(1.96, 0), 1e-14);
    }
}
