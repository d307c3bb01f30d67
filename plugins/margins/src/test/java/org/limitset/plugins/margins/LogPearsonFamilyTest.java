package org.limitset.plugins.margins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.moment.Skewness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limitset.api.Draw;
import org.limitset.api.FloodCurve;
import org.limitset.api.FloodRecord.Year;
import org.limitset.api.InputException;

class LogPearsonFamilyTest {
    private static final LogPearsonFamily FAMILY = new LogPearsonFamily();
    private static final double[] FLOODS = {310, 95, 142, 188, 77, 260, 121, 505, 164, 133, 210, 109};

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7})
    void matchesTheBulletinsExample(int example) throws IOException {
        FloodCurve curve = example(example).fit(FAMILY, Map.of());
        double[] expected = Arrays.stream(rows("fits", example).get(0))
                .skip(2)
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertEquals(expected[0], curve.state().number("low-outlier-threshold"));
        assertEquals(expected[1], curve.state().number("mean-log10"), 1e-3);
        assertEquals(expected[2], curve.state().number("sd-log10"), 1e-3);
        assertEquals(expected[3], curve.state().number("skew-log10"), 1e-3);
        assertEquals(1, curve.flow(Math.log(10)) / expected[4], 1e-3);
        assertEquals(1, curve.flow(Math.log(100)) / expected[5], 1e-3);
        assertEquals(1, curve.flow(Math.log(500)) / expected[6], 1e-3);
    }

    @Test
    void aPlainRecordHasItsSampleMomentsAndLeavesOutBrokenYears() {
        List<Year> years = new ArrayList<>(AnnualRecord.of(FLOODS).years());
        years.add(new Year(1990, 20, 20, 0.3, true));
        FloodCurve curve = new AnnualRecord(years).fit(FAMILY, Map.of());
        double[] logs = Arrays.stream(FLOODS).map(Math::log10).toArray();
        assertEquals(StatUtils.mean(logs), curve.state().number("mean-log10"), 1e-12);
        assertEquals(Math.sqrt(StatUtils.variance(logs)), curve.state().number("sd-log10"), 1e-12);
        assertEquals(new Skewness().evaluate(logs), curve.state().number("skew-log10"), 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"2, test, 77", "2, none, 0", "2, 100, 100", "0, test, 77", "0, none, 77"})
    void theThresholdIsFoundStatedOrForcedByADryYear(double smallest, String option, double threshold) {
        double[] floods = Arrays.copyOf(FLOODS, FLOODS.length + 1);
        floods[FLOODS.length] = smallest;
        FloodCurve curve = AnnualRecord.of(floods).fit(FAMILY, Map.of("low-outliers", option));
        assertEquals(threshold, curve.state().number("low-outlier-threshold"));
        assertTrue(curve.flow(Math.log(100)) > 310);
    }

    @Test
    void aRegionalSkewIsWeightedByTheTwoErrorsAndMovesInAReplicate() {
        double own =
                new Skewness().evaluate(Arrays.stream(FLOODS).map(Math::log10).toArray());
        double error = Math.pow(10, -0.33 + 0.08 * own - (0.94 - 0.26 * own) * Math.log10(1.2));
        Map<String, ?> options = Map.of("regional-skew", -0.2, "regional-skew-mse", 0.09);
        for (double deviate : new double[] {0, 1}) {
            Draw draw = new Draw() {
                @Override
                public double deviate() {
                    return deviate;
                }
            };
            FloodCurve curve =
                    AnnualRecord.of(FLOODS).bind(FAMILY, options).fit(draw).get(0);
            assertEquals(
                    (0.09 * own + error * (-0.2 + 0.3 * deviate)) / (0.09 + error),
                    curve.state().number("skew-log10"),
                    1e-9);
        }
    }

    /** Of 400 gauged years the smallest sixth are censored, and 800 old ones show only their largest floods. */
    @Test
    void theVarianceOfACensoredSkewIsThatOfASimulation() {
        Random random = new Random(1);
        double[] skews = IntStream.range(0, 400)
                .mapToDouble(run -> {
                    List<Year> years = IntStream.range(0, 1200)
                            .mapToObj(year -> {
                                double flow = Math.pow(10, random.nextGaussian());
                                return year < 400 || flow > 100
                                        ? Year.of(year, flow)
                                        : new Year(year, 0, 100, 1, false);
                            })
                            .toList();
                    return new ExpectedMoments("a", years, 0.1, Draw.RECORD)
                            .fit(OptionalDouble.empty())
                            .skew();
                })
                .toArray();
        assertEquals(1, SkewError.variance(Map.of(-1.0, 400.0, 2.0, 800.0), 0) / StatUtils.variance(skews), 0.2);
        assertEquals(6 * (1 + 1.5 * 0.25 + 0.3125 * 0.0625) / 50, SkewError.variance(Map.of(-99.0, 50.0), 0.5), 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"15, 1, -2.8", "40, 3, -2.3", "40, 15, -1.9"})
    void aLowOutliersPValueIsNearThatOfASimulation(int size, int rank, double statistic) {
        Random random = new Random(1);
        double share = IntStream.range(0, 20_000)
                .mapToObj(run -> IntStream.range(0, size)
                        .mapToDouble(i -> random.nextGaussian())
                        .sorted()
                        .toArray())
                .mapToDouble(x -> (x[rank - 1] - StatUtils.mean(x, rank, size - rank))
                        / Math.sqrt(StatUtils.variance(x, rank, size - rank)))
                .map(found -> found < statistic ? 1 : 0)
                .average()
                .orElseThrow();
        assertEquals(1, LowOutliers.pValue(size, rank, statistic) / share, 0.15);
    }

    /** The values are from SciPy's noncentral t, and from its normal approximation, at 20,000 order statistics. */
    @Test
    void aLowOutliersPValueIsIntegratedAccurately() {
        assertEquals(0.007708, LowOutliers.pValue(10, 5, -5), 2e-5);
        assertEquals(0.005767, LowOutliers.pValue(82, 38, -1.847176), 2e-5);
    }

    @ParameterizedTest
    @CsvSource({
        "low-outliers, off, 'must be test, none or a flow'",
        "low-outliers, 300, threshold of 300",
        "regional-skew, 0, give both",
        "regional-skew-mse, -1, from 0 to 100"
    })
    void aBadOptionIsRefused(String option, String value, String message) {
        String said = assertThrows(
                        InputException.class, () -> AnnualRecord.of(FLOODS).fit(FAMILY, Map.of(option, value)))
                .getMessage();
        assertTrue(said.contains(message), said);
    }

    @Test
    void aShortRecordIsRefusedByName() {
        String said = assertThrows(
                        InputException.class, () -> AnnualRecord.of(1, 2, 3, 4).fit(FAMILY, Map.of()))
                .getMessage();
        assertTrue(said.contains("station 'a' has 4"), said);
    }

    /**
     * A year is from history if it is a range, or a flood that was known for passing a level of the quiet years. A flow that
     * equals its threshold is that of a crest gauge which the year's flood did not reach.
     */
    private static AnnualRecord example(int example) throws IOException {
        List<String[]> rows = rows("floods", example);
        List<String> levels = rows.stream()
                .filter(row -> !row[3].equals(row[4]))
                .map(row -> row[5])
                .toList();
        List<Year> years = new ArrayList<>();
        for (String[] row : rows) {
            boolean gauged = row[3].equals(row[4]) && (row[5].equals("0") || !levels.contains(row[5]));
            double lower = row[3].equals(row[5]) ? 0 : Double.parseDouble(row[3]);
            IntStream.rangeClosed(Integer.parseInt(row[1]), Integer.parseInt(row[2]))
                    .forEach(year -> years.add(new Year(year, lower, Double.parseDouble(row[4]), 1, gauged)));
        }
        return new AnnualRecord(years);
    }

    private static List<String[]> rows(String table, int example) throws IOException {
        Path file = Path.of(
                System.getProperty("limitset.shared", "../../../shared"), "reference", "bulletin17c-" + table + ".csv");
        assumeTrue(Files.exists(file), "skipped: no reference data at " + file);
        return Files.readAllLines(file).stream()
                .filter(line -> line.startsWith(example + ","))
                .map(line -> line.split(",", -1))
                .toList();
    }
}
