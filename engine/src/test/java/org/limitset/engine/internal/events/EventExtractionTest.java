package org.limitset.engine.internal.events;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.api.Points;
import org.limitset.engine.Danube;
import org.limitset.engine.RealRivers;
import org.limitset.engine.SyntheticChain;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.result.Events;
import org.limitset.engine.study.BalanceRule;
import org.limitset.engine.study.EventRules;
import org.limitset.engine.study.Study;

class EventExtractionTest {
    private static final LocalDate FIRST = LocalDate.of(2001, 1, 1);

    private final List<String> warnings = new ArrayList<>();

    @Test
    void onlyYearsWithoutAGapInTheChosenMonthsCount() {
        Flows flows = daily(3 * 365, day -> day == 200 || day == 400);
        assertEquals(List.of(365), extract(flows, List.of()).yearlyCounts());
        Events summers = extract(flows, List.of(6, 7, 8));
        assertEquals(List.of(92, 92), summers.yearlyCounts());
        assertEquals(92, summers.eventsPerYear());
        assertEquals(3 * 92 - 1, summers.completeRows());
        assertEquals(List.of(), warnings);
    }

    @Test
    void withoutACompleteYearTheRateIsScaled() {
        assertEquals(
                365.25, extract(daily(700, day -> day % 100 == 0), List.of()).eventsPerYear(), 1e-9);
        assertTrue(warnings.get(1).startsWith("no calendar year is complete"), warnings.toString());
    }

    @Test
    void datedRowsThatAreEventsAlreadyAreNotTakenForDays() {
        List<LocalDate> dates =
                IntStream.range(0, 200).mapToObj(i -> FIRST.plusDays(10L * i)).toList();
        assertEquals(
                200 * 365.25 / 1991,
                extract(SyntheticChain.table(new double[2][200], dates), List.of())
                        .eventsPerYear(),
                1e-9);
    }

    @Test
    void aStationThatCostsManyRowsIsNamed() {
        extract(daily(1000, day -> day >= 700), List.of());
        assertTrue(
                warnings.get(0).startsWith("station 'b' has missing values that cost 300 of 1000"),
                warnings.toString());
    }

    @Test
    void flowsInUnitsThatCannotBeConvertedAreNotBalanced() {
        Flows flows = Flows.of(
                List.of(new Flows.Station("a", "m3/s"), new Flows.Station("b", "mm/day")), List.of(), new double[2][5]);
        EventRules rules = new EventRules(
                Optional.empty(),
                Optional.empty(),
                List.of(),
                0,
                List.of(new BalanceRule(List.of("a"), "b", 0.8)),
                OptionalDouble.empty());
        InputException error = assertThrows(InputException.class, () -> extract(flows, rules));
        assertTrue(error.getMessage().contains("b is in mm/day, a is in m3/s"), error.getMessage());
    }

    @Test
    void aSeriesThatWasReadTwiceIsNamed() {
        double[] series = SyntheticChain.exponential(1, 1000, 0, 1)[0];
        Flows twice = SyntheticChain.table(new double[][] {series, series}, List.of());
        DataWarnings.weakEdges(
                twice,
                Points.ofColumns(
                        new double[][] {series, series},
                        DoubleStream.generate(() -> 1).limit(1000).toArray()),
                List.of(new int[] {0, 1}),
                warnings::add);
        assertEquals(
                List.of(
                        "station 'a' has the same ranks as its neighbour among [b]; one series may have been read twice"),
                warnings);
    }

    /** The public Danube matrix has columns whole years out of step, which still share their seasons. */
    @Test
    void recordsThatAreYearsOrDaysOutOfStepAreNamed() {
        assertEquals(List.of(), danubeWarnings(0));
        assertTrue(
                danubeWarnings(7305).get(0).contains("'s28' and 's29' are joined in the graph but hardly dependent"));
        assertTrue(danubeWarnings(4).get(0).startsWith("station 's29' rises about 4 days after 's28'"));
    }

    private static List<String> danubeWarnings(int shift) {
        Flows all = Danube.flows();
        double[] second = all.column(28);
        double[] shifted = IntStream.range(0, second.length)
                .mapToDouble(i -> second[Math.floorMod(i - shift, second.length)])
                .toArray();
        Flows pair = Flows.of(all.stations().subList(27, 29), all.dates(), new double[][] {all.column(27), shifted});
        return RealRivers.faults(
                Danube.LIMITSET.fit(Danube.papersMethod().clique("s28", "s29").build(), pair));
    }

    private Events extract(Flows flows, List<Integer> months) {
        EventRules rules =
                new EventRules(Optional.empty(), Optional.empty(), months, 0, List.of(), OptionalDouble.empty());
        return extract(flows, rules);
    }

    private Events extract(Flows flows, EventRules rules) {
        Study study = Study.builder().format(1).clique("a", "b").events(rules).build();
        return new EventExtraction(
                        flows, StudyRows.of(flows, study, warnings::add), study, Workers.SERIAL, warnings::add)
                .events(new int[2], warnings::add);
    }

    private static Flows daily(int days, IntPredicate gap) {
        double[] second = IntStream.range(0, days)
                .mapToDouble(day -> gap.test(day) ? Double.NaN : day)
                .toArray();
        return SyntheticChain.table(
                new double[][] {new double[days], second},
                FIRST.datesUntil(FIRST.plusDays(days)).toList());
    }
}
