package org.limitset.plugins.margins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.limitset.api.Draw;
import org.limitset.api.FloodRecord;
import org.limitset.api.MarginFamily;
import org.limitset.api.internal.margins.OtherYears;

/**
 * Extends a short record, whose years may have been wet or dry ones, from the long record whose floods are most like its own.
 *
 * <p>The missing years follow from a line between the logs of the two stations' annual maxima that keeps their variance
 * (Hirsch's MOVE.1). Only as many are added as they are worth for the mean, by Matalas and Jacobs's formula, at even ranks of
 * the long record.
 */
final class RecordExtension {
    /** The longer record has at least so many times the years. */
    private static final double LONGER = 1.5;

    /** Bulletin 17C's least correlation for an extension. */
    private static final double CORRELATION = 0.8;

    private static final int FEWEST_SHARED = 5;

    private RecordExtension() {}

    /** Returns the records, with the short ones extended where they can be. */
    static List<FloodRecord> of(List<FloodRecord> records, MarginFamily.Tasks tasks) {
        List<Map<Integer, Double>> logs = records.stream()
                .<Map<Integer, Double>>map(record -> record.maxima().stream()
                        .filter(year -> year.upper() > 0)
                        .collect(Collectors.toMap(FloodRecord.Year::year, year -> Math.log(year.upper()))))
                .toList();
        Map<Integer, BitSet> floods = new ConcurrentHashMap<>();
        return tasks.map(records.size(), j -> {
            FloodRecord own = records.get(j);
            Map<Integer, Double> years = logs.get(j);
            int known = own.maxima().size();
            int[] longer = IntStream.range(0, records.size())
                    .filter(k -> logs.get(k).size() >= LONGER * known
                            && years.keySet().stream()
                                            .filter(logs.get(k)::containsKey)
                                            .count()
                                    >= FEWEST_SHARED)
                    .toArray();
            if (longer.length == 0) {
                return own;
            }
            // A few years would correlate well with some station by chance, so the events choose.
            BitSet high = floods(own);
            double[] events = own.events();
            BitSet seen = new BitSet();
            IntStream.range(0, events.length)
                    .filter(i -> !Double.isNaN(events[i]))
                    .forEach(seen::set);
            double[] likeness = Arrays.stream(longer)
                    .mapToDouble(k -> {
                        BitSet other = (BitSet) floods.computeIfAbsent(k, key -> floods(records.get(key)))
                                .clone();
                        other.and(seen);
                        double all = other.cardinality();
                        other.and(high);
                        return other.cardinality() / Math.sqrt((1 + all) * (1 + high.cardinality()));
                    })
                    .toArray();
            int best = IntStream.range(0, longer.length)
                    .reduce((a, b) -> likeness[b] > likeness[a] ? b : a)
                    .orElseThrow();
            return likeness[best] < 0.5 ? own : extended(own, years, logs.get(longer[best]));
        });
    }

    private static BitSet floods(FloodRecord record) {
        double threshold = record.tail(Draw.RECORD).threshold();
        double[] events = record.events();
        BitSet floods = new BitSet();
        IntStream.range(0, events.length).filter(i -> events[i] > threshold).forEach(floods::set);
        return floods;
    }

    private static FloodRecord extended(FloodRecord record, Map<Integer, Double> own, Map<Integer, Double> other) {
        SimpleRegression line = new SimpleRegression();
        List<Integer> shared =
                own.keySet().stream().filter(other::containsKey).sorted().toList();
        shared.forEach(year -> line.addData(other.getOrDefault(year, 0.0), own.getOrDefault(year, 0.0)));
        Set<Integer> known = record.years().stream().map(FloodRecord.Year::year).collect(Collectors.toSet());
        List<Map.Entry<Integer, Double>> missing = other.entrySet().stream()
                .filter(year -> !known.contains(year.getKey()))
                .sorted(Map.Entry.comparingByValue())
                .toList();
        double r = line.getR();
        if (!(r >= CORRELATION) || missing.isEmpty()) {
            return record;
        }
        int n = shared.size();
        double gain = (double) missing.size() / (n + missing.size()) * (r * r - (1 - r * r) / (n - 3));
        int added = (int) Math.min(missing.size(), Math.round(n / (1 - gain) - n));
        double mean = shared.stream()
                .mapToDouble(year -> other.getOrDefault(year, 0.0))
                .average()
                .orElseThrow();
        List<FloodRecord.Year> years = new ArrayList<>(record.years());
        for (int k = 0; k < added; k++) {
            Map.Entry<Integer, Double> year = missing.get((int) ((k + 0.5) / added * missing.size()));
            years.add(FloodRecord.Year.of(
                    year.getKey(), Math.exp(line.predict(mean) + line.getSlope() / r * (year.getValue() - mean))));
        }
        years.sort(Comparator.comparingInt(FloodRecord.Year::year));
        return new OtherYears(record, List.copyOf(years));
    }
}
