package org.limitset.plugins.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limitset.api.InputException;

class ParserTest {
    private static final double[] X = {0.7, 3};
    private static final double[] P = {0.4};
    private static final Map<String, Term> NAMES =
            Map.of("x", new Term.Coordinate(0), "y", new Term.Coordinate(1), "p", new Term.Unknown(0));
    private static final List<String> SCRAPS = List.of(
            "(",
            ")",
            ",",
            "^",
            "**",
            "*",
            "-",
            ".",
            "e",
            "1e999",
            " ",
            "\n",
            "−",
            "²",
            "\uD83D",
            "\0",
            "max",
            "sqrt(",
            ";",
            "${p}",
            "x.getClass()",
            "٣");
    private static final Pattern NAMED =
            Pattern.compile("(?s)expected .* at character \\d+ .*|unknown (name|function) .*|\\w+ takes .*");

    /** A text, and the value that Java gives it. */
    private record Written(String text, double value) {}

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        1 + 2 * 3            | 7
        8 - 3 - 2            | 3
        8 / 4 / 2            | 1
        2 ^ 3 ^ 2            | 512
        2 ** 3 * 2           | 16
        -y^2                 | -9
        2^-1 * 4             | 2
        y - -y               | 6
        .5e1 + 1.            | 6
        max(1, y, 2)         | 3
        log(exp(y)) + abs(-1)| 4
        """)
    void followsTheUsualRules(String text, double expected) {
        assertEquals(expected, parse(text).value(X, P), 1e-15);
    }

    @Property(seed = "13", tries = 1000)
    void aFormulaHasJavasValueHoweverItIsEvaluated(@ForAll long seed) {
        Written written = written(new Random(seed), 5);
        Term term = parse(written.text());
        double slack = Double.isFinite(written.value()) ? 1e-9 * Math.abs(written.value()) : 0;
        assertEquals(written.value(), term.value(X, P), slack, written.text());
        assertEquals(term.value(X, P), term.given(P).value(X, new double[0]));
        assertEquals(term.value(X, P), new Columns(term, new double[][] {{X[0]}, {X[1]}}).values(P)[0]);
    }

    @Property(seed = "14", tries = 3000)
    void aDamagedFormulaGivesAValueOrANamedError(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(written(random, 3).text());
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            text.replace(at, at + random.nextInt(3), SCRAPS.get(random.nextInt(SCRAPS.size())));
        }
        try {
            Term term = parse(text.toString());
            assertEquals(term.value(X, P), term.given(P).value(X, P));
            assertFalse(text.toString().matches("(?s).*[;$−²\0].*"), text.toString());
        } catch (InputException e) {
            assertTrue(NAMED.matcher(e.getMessage()).matches(), e.getMessage());
        }
    }

    @Test
    void theLongestFormulaWorksAndALongerOrDeeperOneIsRefused() {
        Term longest = parse("y" + "+y".repeat(999));
        assertEquals(3000, longest.given(P).value(X, P));
        assertEquals(3000, new Columns(longest, new double[][] {{0}, {3}}).values(P)[0]);
        for (String text : List.of("y" + "+y".repeat(1000), "(".repeat(900), "-".repeat(900), "y^".repeat(900))) {
            assertTrue(assertThrows(InputException.class, () -> parse(text))
                    .getMessage()
                    .contains("limit"));
        }
    }

    private static Term parse(String text) {
        return Parser.parse(text, name -> {
            if (!NAMES.containsKey(name)) {
                throw InputException.unknown("name", name, NAMES.keySet());
            }
            return NAMES.get(name);
        });
    }

    private static Written written(Random random, int depth) {
        if (depth == 0 || random.nextInt(6) == 0) {
            return List.of(
                            new Written("x", X[0]),
                            new Written("y", X[1]),
                            new Written("p", P[0]),
                            new Written("2", 2),
                            new Written("1.5e-1", 0.15))
                    .get(random.nextInt(5));
        }
        Written a = written(random, depth - 1);
        Written b = written(random, depth - 1);
        double u = a.value();
        double v = b.value();
        List<Written> forms = List.of(
                new Written("(A + B)", u + v),
                new Written("(A-B)", u - v),
                new Written("(A * -B)", u * -v),
                new Written("(A/B)", u / v),
                new Written("(A ^ B)", Math.pow(u, v)),
                new Written("pow(A, B)", Math.pow(u, v)),
                new Written("min(A,B)", Math.min(u, v)),
                new Written("max (A, B, 2)", Math.max(Math.max(u, v), 2)),
                new Written("(sqrt(A) + exp(B))", Math.sqrt(u) + Math.exp(v)),
                new Written("(log(A) * abs(B))", Math.log(u) * Math.abs(v)),
                new Written("(sin(A) - cos(B))", Math.sin(u) - Math.cos(v)),
                new Written("(tan(A) / atan(B))", Math.tan(u) / Math.atan(v)));
        Written form = forms.get(random.nextInt(forms.size()));
        return new Written(form.text().replace("A", a.text()).replace("B", b.text()), form.value());
    }
}
