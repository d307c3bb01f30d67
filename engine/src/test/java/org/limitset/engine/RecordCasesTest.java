package org.limitset.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.engine.internal.events.StudyRows;
import org.limitset.engine.result.Answer;
import org.limitset.engine.result.ReturnLevel;
import org.limitset.engine.study.EventRules;
import org.limitset.engine.study.Exclusion;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Study;

/** Harms that real records suffer, done to the Danube. A control is the same study on the unharmed flows. */
class RecordCasesTest {
    private static final List<String> THREE = List.of("s01", "s13", "s29");

    @Test
    void gapsInOneStationsFloodsCostTheOthersNothing() {
        Flows flows = only(THREE);
        double[] left = flows.column(2);
        Set<Integer> blank = new HashSet<>();
        for (int flood = 0; flood < 10; flood++) {
            int crest = IntStream.range(0, left.length)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> left[i]))
                    .orElseThrow();
            IntStream.rangeClosed(crest - 3, crest + 3).forEach(blank::add);
            Arrays.fill(left, crest - 7, crest + 8, 0);
        }
        Flows harmed = blanked(flows, (j, i) -> j == 2 && blank.contains(i));
        Model model = fit(Study.builder(), harmed);
        Model control = fit(Study.builder(), flows);
        Function<Model, List<Double>> largest =
                fitted -> Arrays.stream(fitted.events().flows().column(1))
                        .boxed()
                        .sorted(Comparator.reverseOrder())
                        .limit(25)
                        .toList();
        assertEquals(largest.apply(control), largest.apply(model));
        // Pooled margins feel the loss a little, since the lost floods were evidence on the shared shape.
        assertNear(years(control, "s13", 5000), years(model, "s13", 5000), 0.25);
        assertWarns(model, "s29", "flood");
        assertWarns(
                fit(Study.builder().format(1), harmed), blank.size() + " of 18628 rows are dropped", "s13 (", "record");
    }

    @Test
    void staggeredGapsLeaveEveryRecordInUse() {
        Flows flows = Danube.flows();
        Flows harmed = blanked(
                flows,
                (j, i) -> List.of(1960 + j, 1960 + (j + 25) % 51)
                        .contains(flows.dates().get(i).getYear()));
        assertNear(
                years(fit(Study.builder(), flows), "s13", 5000),
                years(fit(Study.builder(), harmed), "s13", 5000),
                0.25);
    }

    @Test
    void aRecordOfOneSeasonHasThatSeasonsRate() {
        Flows flows = only(THREE);
        List<Integer> summer = List.of(5, 6, 7, 8, 9, 10);
        Model model = fit(
                Study.builder(),
                blanked(flows, (j, i) -> !summer.contains(flows.dates().get(i).getMonthValue())));
        assertEquals(30, model.events().eventsPerYear(), 1.5);
        assertNear(years(fit(Study.builder(), flows), "s13", 4000), years(model, "s13", 4000), 0.15);
        assertWarns(model, "January, February, March, April, November, December");
        Model named = fit(Study.builder().events(EventRules.DEFAULT.withMonths(summer)), flows);
        assertEquals(named.events().eventsPerYear(), model.events().eventsPerYear(), 1e-9);
        assertEquals(List.of(), RealRivers.faults(named));
    }

    @Test
    void anIceboundStationHarmsNoOtherAndKeepsItsOwnRate() {
        Flows flows = only(List.of("s01", "s02", "s13"));
        BiPredicate<Integer, Integer> iced = (j, i) -> j == 1
                && flows.dates().get(i).getMonthValue() % 12 < 3
                && flows.dates().get(i).getYear() != 1980;
        Flows harmed = blanked(flows, iced);
        Model model = fit(Study.builder(), harmed);
        assertNear(years(fit(Study.builder(), flows), "s13", 4000), years(model, "s13", 4000), 0.1);
        assertWarns(model, "'s02'", "January, February, December");
        long seen = Arrays.stream(model.events().flows().column(1))
                .filter(flow -> flow > 1700)
                .count();
        Model tails = fit(Study.builder().marginMethod(Study.MarginMethod.POOLED), harmed);
        double perYear =
                tails.events().eventsPerYear() * answer(tails, "s02", 1700).perEvent();
        long flooded = IntStream.range(0, harmed.rows())
                .filter(i -> harmed.value(i, 1) > 1700)
                .map(i -> harmed.dates().get(i).getYear())
                .distinct()
                .count();
        assertNear(flooded / 51.0, answer(model, "s02", 1700).annual(), 0.1);
        assertNear(seen / 51.0, perYear, 0.1);
    }

    @Test
    void travelTimeAddsUpAlongTheRiver() {
        Query ends = Query.named("ends").exceed("a", Level.returnPeriod(100)).exceed("e", Level.returnPeriod(100));
        Model late = copies(1);
        assertNear(
                copies(0).probability(ends).returnPeriod(),
                late.probability(ends).returnPeriod(),
                0.05);
        assertEquals(Map.of("a", -2, "b", -1, "d", 1, "e", 2), late.events().lags());
    }

    /** Of s02's 51 years, 25 pass 1810. Independent events would make that 1.42 years. */
    @Test
    void shortReturnPeriodsAgreeWithTheAnnualMaxima() {
        assertNear(51.0 / 25, years(fit(Study.builder(), only(List.of("s02"))), "s02", 1810), 0.1);
        assertNear(51.0 / 25, years(fit(Study.builder(), Danube.flows()), "s02", 1810), 0.2);
    }

    @Test
    void noCrestFallsBetweenEvents() {
        Flows flows = blanked(Danube.flows(), (j, i) -> (i / 100 + j) % 9 == 0);
        Flows events = fit(Study.builder(), flows).events().flows();
        for (int j = 0; j < 31; j++) {
            Set<Double> kept = Arrays.stream(events.column(j)).boxed().collect(Collectors.toSet());
            double[] days = flows.column(j);
            double high = Arrays.stream(days).filter(flow -> flow >= 0).sorted().toArray()[16_400];
            for (int i = 8; i < days.length - 8; i++) {
                double flow = days[i];
                if (flow > high && Arrays.stream(days, i - 8, i + 9).noneMatch(other -> other > flow)) {
                    assertTrue(
                            kept.contains(flow),
                            "station " + j + " on " + flows.dates().get(i));
                }
            }
        }
    }

    @Test
    void anExcludedSpikeLeavesNoTrace() {
        Flows flows = only(THREE);
        double[][] columns = IntStream.range(0, 3).mapToObj(flows::column).toArray(double[][]::new);
        columns[1][9000] = 99_999;
        Flows spiked = Flows.of(flows.stations(), flows.dates(), columns);
        LocalDate day = flows.dates().get(9000);
        assertWarns(fit(Study.builder(), spiked), "s13", day.toString());
        Model model = fit(Study.builder().exclude(Exclusion.on("s13", day)), spiked);
        assertNear(years(fit(Study.builder(), flows), "s13", 5000), years(model, "s13", 5000), 0.01);
        assertEquals(List.of(), RealRivers.faults(model));
    }

    @Test
    void aLevelIsGivenAsAFlowAndAsAReturnPeriod() {
        Study.Builder paper = Study.builder().format(1).stations(List.of("s01", "s02"));
        Model model = fit(paper, Danube.flows());
        ReturnLevel level = model.probability(Query.named("q").exceed("s01", Level.returnPeriod(100)))
                .levels()
                .get(0);
        assertEquals(100, level.years());
        assertEquals(6817, level.flow(), 0.5);
        assertEquals(100, answer(model, "s01", level.flow()).levels().get(0).years(), 1e-6);
    }

    @Test
    void aStationWithTooFewDataIsLeftOutUnlessNamed() {
        Flows flows = blanked(only(THREE), (j, i) -> j == 2 && i > 500);
        Model model = fit(Study.builder(), flows);
        assertEquals(List.of("s01", "s13"), model.events().stations());
        assertWarns(model, "left out", "s29");
        Study.Builder named = Study.builder().query(Query.named("q").exceed("s29", Level.flow(100)));
        assertTrue(assertThrows(InputException.class, () -> fit(named, flows))
                .getMessage()
                .contains("station 's29'"));
    }

    @Test
    void recordsThatNeverOverlapCannotBeJoined() {
        Flows flows = blanked(only(List.of("s01", "s13")), (j, i) -> j == 0 ? i > 9000 : i < 9100);
        Study joined = Study.builder().clique("s01", "s13").build();
        assertTrue(assertThrows(InputException.class, () -> Danube.LIMITSET.fit(joined, flows))
                .getMessage()
                .contains("of the same events"));
        assertWarns(fit(Study.builder(), flows), "2 separate parts");
    }

    private static Model copies(int daysEach) {
        Flows source = only(List.of("s12"));
        double[][] columns = IntStream.range(0, 5)
                .mapToObj(j -> {
                    double[] noise = new Random(j).doubles(source.rows()).toArray();
                    return IntStream.range(0, source.rows())
                            .map(i -> Math.max(0, i - j * daysEach))
                            .mapToDouble(i -> source.value(i, 0) * (1 + 0.17 * (noise[i] - 0.5)))
                            .toArray();
                })
                .toArray(double[][]::new);
        Study chain = Study.builder()
                .clique("a", "b")
                .clique("b", "c")
                .clique("c", "d")
                .clique("d", "e")
                .build();
        return Danube.LIMITSET.fit(chain, SyntheticChain.table(columns, source.dates()));
    }

    private static Flows only(List<String> stations) {
        return StudyRows.of(Danube.flows(), Study.builder().stations(stations).build(), warning -> {});
    }

    private static Flows blanked(Flows flows, BiPredicate<Integer, Integer> blank) {
        return Flows.of(
                flows.stations(),
                flows.dates(),
                IntStream.range(0, flows.stations().size())
                        .mapToObj(j -> IntStream.range(0, flows.rows())
                                .mapToDouble(i -> blank.test(j, i) ? Double.NaN : flows.value(i, j))
                                .toArray())
                        .toArray(double[][]::new));
    }

    private static Model fit(Study.Builder study, Flows flows) {
        return Danube.LIMITSET.fit(study.learnTree().build(), flows);
    }

    private static Answer answer(Model model, String station, double flow) {
        return model.probability(Query.named("q").exceed(station, Level.flow(flow)));
    }

    private static double years(Model model, String station, double flow) {
        return answer(model, station, flow).returnPeriod();
    }

    private static void assertNear(double expected, double actual, double share) {
        assertEquals(expected, actual, share * expected);
    }

    private static void assertWarns(Model model, String... words) {
        assertTrue(
                model.warnings().stream().anyMatch(warning -> Stream.of(words).allMatch(warning::contains)),
                model.warnings().toString());
    }
}
