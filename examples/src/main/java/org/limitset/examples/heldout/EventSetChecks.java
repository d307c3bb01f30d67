package org.limitset.examples.heldout;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.limitset.api.Flows;
import org.limitset.engine.Limitset;
import org.limitset.engine.Model;
import org.limitset.engine.result.Answer;
import org.limitset.engine.result.EventSet;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;
import org.limitset.io.ModelFile;

/**
 * Holds a simulated event set against its model's curves and answers, and both against the record of daily flows.
 *
 * <pre>EventSetChecks MODEL PLACES YEARS</pre>
 *
 * PLACES is a CSV file of edges, or of stations with columns lat and lon.
 */
public final class EventSetChecks {
    /** A river is slow if it has more than so many events per flood. */
    private static final double SLOW = 1.5;

    private final Model model;
    private final List<String> stations;
    private final int years;
    private final List<Query> queries = new ArrayList<>();
    private final double[][] maxima;
    private final int[][] months;

    /** A joint flood's annual chance by the model and in the event set, and the years that had it among those seen. */
    private record Joint(double answer, double simulated, long observed, double seen) {}

    private EventSetChecks(Model model, int years) {
        this.model = model;
        this.stations = model.events().stations();
        this.years = years;
        this.maxima = new double[stations.size()][years];
        this.months = new int[stations.size()][years];
    }

    /** Prints the three tables. */
    public static void main(String[] arguments) throws IOException {
        Model model = ModelFile.read(Limitset.load(), Path.of(arguments[0]), System.err::println);
        new EventSetChecks(model, Integer.parseInt(arguments[2])).run(Neighbours.read(Path.of(arguments[1])));
    }

    private void run(Neighbours neighbours) {
        for (int size : new int[] {2, 4}) {
            for (Set<String> set : neighbours.sets(stations, size, stations.size() / (size - 1))) {
                (size == 2 ? IntStream.of(2, 5, 25) : IntStream.of(2, 5))
                        .forEach(period -> queries.add(joint(set, period)));
            }
        }
        EventSet set = model.simulation(1).datedYears(years, queries, (year, event, date, flows) -> {
            for (int j = 0; j < flows.length; j++) {
                if (flows[j] > maxima[j][(int) year - 1]) {
                    maxima[j][(int) year - 1] = flows[j];
                    months[j][(int) year - 1] = date.getMonthValue() - 1;
                }
            }
        });
        printMaxima();
        printJoint(set);
        printMonths();
    }

    /** Names the query for its group. */
    private Query joint(Set<String> set, int period) {
        long slow = model.curves().stream()
                .filter(curve -> set.contains(curve.station()) && curve.eventsPerFlood() > SLOW)
                .count();
        Query query = Query.named(String.format(
                Locale.ROOT,
                "%d stations, %2d years, %s",
                set.size(),
                period,
                slow == 0 ? "quick" : slow < set.size() ? "mixed" : "slow"));
        for (String station : set) {
            query = query.exceed(station, Level.returnPeriod(period));
        }
        return query;
    }

    private void printMaxima() {
        print("Years above a station's flow, over those due: mean, least and most%n");
        for (double period : new double[] {1.02, 1.25, 2, 10, 100}) {
            DoubleSummaryStatistics ratios = IntStream.range(0, stations.size())
                    .mapToDouble(j -> {
                        double level = model.level(stations.get(j), Level.returnPeriod(period))
                                .flow();
                        return Arrays.stream(maxima[j])
                                        .filter(flow -> flow >= level)
                                        .count()
                                * period
                                / years;
                    })
                    .summaryStatistics();
            print("  %6.2f years  %.3f  %.2f  %.2f%n", period, ratios.getAverage(), ratios.getMin(), ratios.getMax());
        }
    }

    private void printJoint(EventSet set) {
        print(
                "Years with a joint flood: sets; answers over the record; event set over answers, pooled and in the middle "
                        + "80%% of sets%n");
        Map<String, List<Joint>> groups = new TreeMap<>();
        for (int q = 0; q < queries.size(); q++) {
            groups.computeIfAbsent(queries.get(q).name(), name -> new ArrayList<>())
                    .add(count(queries.get(q), set.queries().get(q).years()));
        }
        groups.forEach((name, sets) -> {
            double[] ratios = sets.stream()
                    .mapToDouble(each -> each.simulated / each.answer)
                    .sorted()
                    .toArray();
            print(
                    "  %-28s %4d  %.2f  %.2f  %.2f to %.2f%n",
                    name,
                    ratios.length,
                    sets.stream().mapToDouble(each -> each.answer * each.seen).sum()
                            / sets.stream().mapToDouble(Joint::observed).sum(),
                    sets.stream().mapToDouble(Joint::simulated).sum()
                            / sets.stream().mapToDouble(Joint::answer).sum(),
                    ratios[ratios.length / 10],
                    ratios[ratios.length * 9 / 10]);
        });
    }

    /** Counts the record in the water years of the set's first station. */
    private Joint count(Query query, long simulated) {
        Answer answer = model.probability(query);
        Flows events = model.events().flows();
        int[] columns = answer.levels().stream()
                .mapToInt(level -> stations.indexOf(level.station()))
                .toArray();
        int start = model.curves().get(columns[0]).waterYear();
        int[] seen = IntStream.range(0, events.rows())
                .filter(i -> Arrays.stream(columns).noneMatch(j -> Double.isNaN(events.value(i, j))))
                .toArray();
        long observed = Arrays.stream(seen)
                .filter(i -> IntStream.range(0, columns.length)
                        .allMatch(k -> events.value(i, columns[k])
                                > answer.levels().get(k).flow()))
                .map(i -> events.dates().get(i).minusMonths(start - 1).getYear())
                .distinct()
                .count();
        return new Joint(
                answer.annual(),
                (double) simulated / years,
                observed,
                seen.length / model.events().eventsPerYear());
    }

    /** The distance between two sets of months is the share of one that must move to another month to make the other. */
    private void printMonths() {
        print("Distance of the months of annual maxima from the record's: median and worst station%n");
        double[] dated = new double[stations.size()];
        double[] undated = new double[stations.size()];
        double[] any = shares(model.events().flows().dates().stream().mapToInt(date -> date.getMonthValue() - 1));
        for (int j = 0; j < stations.size(); j++) {
            double[] observed = shares(monthsOfMaxima(model.events().flows(), j));
            dated[j] = distance(observed, shares(Arrays.stream(months[j])));
            undated[j] = distance(observed, any);
        }
        Arrays.sort(dated);
        Arrays.sort(undated);
        print("  simulated     %.2f  %.2f%n", dated[dated.length / 2], dated[dated.length - 1]);
        print("  with no season  %.2f  %.2f%n", undated[dated.length / 2], undated[dated.length - 1]);
    }

    private static IntStream monthsOfMaxima(Flows events, int station) {
        Map<Integer, Integer> largest = new TreeMap<>();
        IntStream.range(0, events.rows())
                .filter(i -> !Double.isNaN(events.value(i, station)))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -events.value(i, station)))
                .forEach(i -> largest.putIfAbsent(events.dates().get(i).getYear(), i));
        return largest.values().stream().mapToInt(i -> events.dates().get(i).getMonthValue() - 1);
    }

    private static double[] shares(IntStream months) {
        int[] all = months.toArray();
        double[] shares = new double[12];
        Arrays.stream(all).forEach(month -> shares[month] += 1.0 / all.length);
        return shares;
    }

    private static double distance(double[] first, double[] second) {
        return IntStream.range(0, 12)
                        .mapToDouble(month -> Math.abs(first[month] - second[month]))
                        .sum()
                / 2;
    }

    private static void print(String format, Object... values) {
        System.out.printf(Locale.ROOT, format, values);
    }
}
