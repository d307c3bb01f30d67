package org.limitset.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.engine.result.Answer;
import org.limitset.engine.result.EventSet;
import org.limitset.engine.study.Conditions;
import org.limitset.engine.study.GaugeChoice;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Study;
import org.limitset.engine.study.Uplift;

/** Event sets of synthetic rivers: three that drain one rain at different speeds, and two with seasons of their own. */
class EventSetTest {
    private static final int YEARS = 4000;

    /** Flows come from tables, so one this near a level may be on either side, and a count may be one off. */
    private static final double DIGITS = 1e-5;

    private static final List<String> RIVERS = List.of("quick", "slow", "slower", "summer", "winter");
    private static final Model MODEL =
            Danube.LIMITSET.fit(Study.builder().learnTree().build(), rivers());
    private static final List<Event> EVENTS = dated(MODEL.simulation(1), YEARS);

    private record Event(long year, int number, MonthDay date, List<Double> values) {}

    @ParameterizedTest
    @CsvSource({"1.03", "1.25", "2", "10", "100"})
    void annualMaximaFollowEveryCurve(double period) {
        for (int j = 0; j < RIVERS.size(); j++) {
            assertEquals(
                    YEARS / period,
                    years(above(j, period)),
                    4 * Math.sqrt(YEARS / period * (1 - 1 / period)),
                    RIVERS.get(j));
        }
    }

    @Test
    void aComparisonGivesTheStudysOwnGaugeTheStudysOwnReturnPeriod() {
        Level rare = Level.returnPeriod(50);
        Query three = Query.named("three")
                .exceed("quick", Level.returnPeriod(1.01))
                .exceed("slow", rare)
                .exceed("slower", rare);
        Study study = Study.builder()
                .stations(RIVERS.subList(0, 3))
                .learnTree()
                .gauge(GaugeChoice.of("gaussian"))
                .query(three)
                .build();
        Model model = Danube.LIMITSET.fit(study, rivers());
        List<Object> row = model.diagnostics()
                .compareFamilies(List.of("gaussian"))
                .get(2)
                .rows()
                .get(0);
        assertEquals(1, (double) row.get(3) / model.probability(three).returnPeriod(), 1e-3);
    }

    @Test
    void aYearHasAsManyEventsAsAnObservedOne() {
        int[] counts = new int[YEARS];
        EVENTS.forEach(event -> counts[(int) event.year - 1]++);
        assertEquals(
                Set.copyOf(MODEL.events().yearlyCounts()),
                Set.copyOf(Arrays.stream(counts).boxed().toList()));
    }

    @ParameterizedTest
    @CsvSource({"0, 1, 2", "0, 1, 5", "1, 2, 2", "1, 2, 5", "0, 2, 2", "0, 2, 5"})
    void jointFloodsComeInAsManyYearsAsTheAnswerSays(int first, int second, double period) {
        Level level = Level.returnPeriod(period);
        Query both = Query.named("both").exceed(RIVERS.get(first), level).exceed(RIVERS.get(second), level);
        Answer answer = MODEL.probability(both);
        Predicate<Event> joint = above(first, period).and(above(second, period));
        EventSet.Count count =
                MODEL.simulation(1).years(YEARS, List.of(both)).queries().get(0);
        assertEquals(1, years(joint) / (YEARS * answer.annual()), 0.15);
        assertEquals(1, count.perEvent() / answer.perEvent(), 0.2);
        assertEquals(years(joint), count.years(), 1);
        assertEquals(EVENTS.stream().filter(joint).count(), count.count(), 1);
        assertEquals(count.count(), count.annual() * YEARS, 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"1.5", "2", "30"})
    void theEventsAboveALevelAreThoseOfTheWholeSet(double period) {
        Simulation high = MODEL.simulation(1).above(Level.returnPeriod(period));
        double[] levels = RIVERS.stream()
                .mapToDouble(
                        river -> MODEL.level(river, Level.returnPeriod(period)).flow())
                .toArray();
        List<Event> kept = dated(high, YEARS);
        Set<Event> members = Set.copyOf(kept);
        List<Event> expected = EVENTS.stream()
                .filter(event -> {
                    double ratio = IntStream.range(0, levels.length)
                            .mapToDouble(j -> event.values.get(j) / levels[j])
                            .max()
                            .orElseThrow();
                    return Math.abs(ratio - 1) < DIGITS ? members.contains(event) : ratio > 1;
                })
                .toList();
        EventSet counted = high.years(YEARS, List.of());
        assertEquals(expected, kept);
        assertEquals(kept.size(), counted.kept());
        assertEquals(EVENTS.size(), counted.events());
        assertEquals(
                EVENTS.stream().filter(above(1, 100)).count(),
                counted.stations().get(1).count());
        assertEquals(-YEARS * Math.log(0.99), counted.stations().get(1).due(), 0.1);
    }

    @Test
    void datesChangeNoRowAndComeInOrder() {
        int[] row = {0};
        MODEL.simulation(1).years(200, List.of(), (year, number, flows) -> {
            Event event = EVENTS.get(row[0]++);
            assertEquals(event, new Event(year, number, event.date, list(flows)));
            Event next = EVENTS.get(row[0]);
            assertTrue(next.year > year || (next.number == number + 1 && next.date.isAfter(event.date)));
        });
    }

    @Test
    void floodsComeInTheirOwnSeasons() {
        Set<Integer> summer = Set.of(5, 6, 7, 8, 9);
        assertTrue(share(EVENTS, above(3, 2), summer) > 0.85);
        assertTrue(share(EVENTS, above(4, 2), summer) < 0.1);
        assertEquals(5 / 12.0, share(EVENTS, event -> true, summer), 0.03);
    }

    @Test
    void returnPeriodsAreThoseOfTheFlows() {
        List<Event> periods = dated(MODEL.simulation(1).asReturnPeriods(), 20);
        for (int i = 0; i < periods.size(); i++) {
            for (int j = 0; j < RIVERS.size(); j++) {
                double years = MODEL.level(
                                RIVERS.get(j), Level.flow(EVENTS.get(i).values.get(j)))
                        .years();
                assertEquals(years, periods.get(i).values.get(j), 2e-3 * years);
            }
        }
    }

    @Test
    void levelsAndReturnPeriodsStayTodaysUnderAnAllowance() {
        Model raised = MODEL.under(Conditions.OWN.with(Uplift.of(1.3)));
        List<Event> flows = dated(raised.simulation(1), 20);
        List<Event> periods = dated(raised.simulation(1).asReturnPeriods(), 20);
        for (int i = 0; i < flows.size(); i++) {
            double flow = flows.get(i).values.get(1);
            assertEquals(1.3 * EVENTS.get(i).values.get(1), flow, 1e-6 * flow);
            assertEquals(
                    1,
                    periods.get(i).values.get(1)
                            / MODEL.level("slow", Level.flow(flow)).years(),
                    2e-3);
        }
        double century = MODEL.level("quick", Level.returnPeriod(100)).flow();
        long due = EVENTS.stream()
                .filter(event -> 1.3 * event.values.get(0) > century)
                .count();
        EventSet.StationCount counted =
                raised.simulation(1).years(YEARS, List.of()).stations().get(0);
        assertEquals(due, counted.count(), 1);
        assertEquals(due, counted.due(), 4 * Math.sqrt(due));
    }

    @Test
    void progressRisesToTheEnd() {
        List<Long> done = new ArrayList<>();
        MODEL.simulation(1).reporting(done::add).years(150_000, List.of());
        assertEquals(done.stream().sorted().distinct().toList(), done);
        assertTrue(done.size() > 1 && done.get(done.size() - 1) == 150_000, done.toString());
    }

    @Test
    void aRecordWithoutDatesGivesNone() {
        InputException error = assertThrows(
                InputException.class, () -> dated(SyntheticField.model(2).simulation(1), 1));
        assertTrue(String.valueOf(error.getMessage()).contains("no dates"));
    }

    @Test
    void theInnFloodsInSummerAndTheRegenInWinter() {
        List<String> stations = List.of("s02", "s13", "s25");
        Model model = Danube.LIMITSET.fit(
                Study.builder().stations(stations).learnTree().build(), Danube.flows());
        List<Event> events = dated(model.simulation(1).above(Level.returnPeriod(2)), 2000);
        Flows record = model.events().flows();
        Map.of(1, Set.of(5, 6, 7, 8, 9), 2, Set.of(12, 1, 2, 3)).forEach((j, season) -> {
            double level = model.level(stations.get(j), Level.returnPeriod(2)).flow();
            double observed = IntStream.range(0, record.rows())
                    .filter(i -> record.value(i, j) > level)
                    .map(i -> season.contains(record.dates().get(i).getMonthValue()) ? 1 : 0)
                    .average()
                    .orElseThrow();
            assertTrue(observed > 0.6, "" + observed);
            assertEquals(observed, share(events, event -> event.values.get(j) > level, season), 0.1);
        });
    }

    private static Predicate<Event> above(int station, double period) {
        double level =
                MODEL.level(RIVERS.get(station), Level.returnPeriod(period)).flow();
        return event -> event.values.get(station) > level;
    }

    private static long years(Predicate<Event> flood) {
        return EVENTS.stream().filter(flood).mapToLong(Event::year).distinct().count();
    }

    private static double share(List<Event> events, Predicate<Event> flood, Set<Integer> months) {
        return events.stream()
                .filter(flood)
                .mapToInt(event -> months.contains(event.date.getMonthValue()) ? 1 : 0)
                .average()
                .orElseThrow();
    }

    private static List<Event> dated(Simulation simulation, int years) {
        List<Event> events = new ArrayList<>();
        simulation.datedYears(
                years,
                List.of(),
                (year, number, date, flows) -> events.add(new Event(year, number, date, list(flows))));
        return events;
    }

    private static List<Double> list(double[] values) {
        return Arrays.stream(values).boxed().toList();
    }

    /** Each river is a leaking store. The first three share a rain, and each catches it with an error of its own. */
    private static Flows rivers() {
        Random random = new Random(1);
        List<LocalDate> days =
                LocalDate.of(1960, 1, 1).datesUntil(LocalDate.of(2020, 1, 1)).toList();
        double[] kept = {0.4, 0.96, 0.975, 0.4, 0.4};
        double[][] flows = new double[kept.length][days.size()];
        for (int i = 1; i < days.size(); i++) {
            double shared = Math.exp(random.nextGaussian());
            double summer = -Math.cos(2 * Math.PI * (days.get(i).getDayOfYear() - 15) / 365);
            for (int j = 0; j < kept.length; j++) {
                double rain = j < 3 ? shared : Math.exp(random.nextGaussian() + (j == 3 ? 1.2 : -1.2) * summer);
                flows[j][i] = kept[j] * flows[j][i - 1] + rain * Math.exp(0.3 * random.nextGaussian());
            }
        }
        return Flows.of(RIVERS.stream().map(name -> new Flows.Station(name, "")).toList(), days, flows);
    }
}
