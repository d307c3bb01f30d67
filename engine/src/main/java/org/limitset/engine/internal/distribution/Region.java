package org.limitset.engine.internal.distribution;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.limitset.api.Points;

/**
 * A set of events on the exponential scale. A ray from the origin enters it at most once and leaves it at most once.
 *
 * @param clauses levels to exceed; every clause must hold
 * @param ceiling levels that none of their stations may exceed, as the clause that one of them does
 * @param total a sum of flows to exceed
 */
public record Region(List<Clause> clauses, Optional<Clause> ceiling, Optional<FlowTotal> total) {

    public static Region of(Clause clause) {
        return new Region(List.of(clause), Optional.empty(), Optional.empty());
    }

    /** Returns the region in which one station is above a level. */
    public static Region above(int station, double level) {
        return of(Clause.all(new int[] {station}, level));
    }

    /** Returns its clause whose levels need not all be exceeded, of which it has at most one. */
    public Optional<Clause> partial() {
        return clauses.stream().filter(clause -> !clause.needsAll()).findFirst();
    }

    /** Returns the region in which that clause asks for another count. */
    public Region withCount(int count) {
        return new Region(
                clauses.stream()
                        .map(clause -> clause.needsAll() ? clause : clause.withCount(count))
                        .toList(),
                ceiling,
                total);
    }

    /** Returns the stations that it depends on, in increasing order. */
    public int[] stations() {
        BitSet found = new BitSet();
        Consumer<int[]> add = stations -> Arrays.stream(stations).forEach(found::set);
        clauses.forEach(clause -> add.accept(clause.stations()));
        ceiling.map(Clause::stations).ifPresent(add);
        total.map(FlowTotal::stations).ifPresent(add);
        return found.stream().toArray();
    }

    /** Returns each station's highest level to exceed, leaving out levels that are 0 or infinite. */
    public Map<Integer, Double> levels() {
        Map<Integer, Double> levels = new TreeMap<>();
        for (Clause clause : clauses) {
            for (int k = 0; k < clause.stations().length; k++) {
                if (clause.levels()[k] > 0 && Double.isFinite(clause.levels()[k])) {
                    levels.merge(clause.stations()[k], clause.levels()[k], Math::max);
                }
            }
        }
        return levels;
    }

    /** Returns the radius at which the ray through an angle enters, or {@code from} if that is sooner. */
    public double entry(double[] angle, double from) {
        double entry = from;
        for (Clause clause : clauses) {
            entry = Math.max(entry, clause.entry(angle));
        }
        return total.isPresent() && Double.isFinite(entry) ? total.get().entry(angle, entry) : entry;
    }

    /** Returns the radius at which the ray through an angle leaves. */
    public double exit(double[] angle) {
        return ceiling.isPresent() ? ceiling.get().entry(angle) : Double.POSITIVE_INFINITY;
    }

    /** Returns clauses that all hold wherever it does. */
    public Stream<Clause> necessary() {
        return Stream.concat(clauses.stream(), total.stream().map(FlowTotal::necessary));
    }

    /** Returns a level that an event's largest coordinate must reach for the event to lie in the region. */
    public double threshold() {
        return necessary().mapToDouble(Clause::threshold).max().orElse(0);
    }

    public boolean contains(Points points, int row) {
        return contains(j -> points.value(row, j));
    }

    public boolean contains(double[] x) {
        return contains(j -> x[j]);
    }

    private boolean contains(IntToDoubleFunction coordinate) {
        for (int c = 0; c < clauses.size(); c++) {
            if (!clauses.get(c).holds(coordinate)) {
                return false;
            }
        }
        return (ceiling.isEmpty() || !ceiling.get().holds(coordinate))
                && (total.isEmpty() || total.get().holds(coordinate));
    }

    /** Returns the weight of the points that lie in it. */
    public double count(Points points) {
        double count = 0;
        for (int i = 0; i < points.size(); i++) {
            if (contains(points, i)) {
                count += points.weight(i);
            }
        }
        return count;
    }
}
