package org.limitset.plugins.readers.internal.series;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.limitset.plugins.readers.internal.text.Row;

/** One station's flows as a file gives them: in any order, and perhaps several in a day. */
public final class Series {
    private static final int MOST_CODES = 4;
    private static final int BLOCK = 512;

    private final int index;
    private final Map<String, Series> branches = new LinkedHashMap<>();
    private String name;
    private String remedy = "keep one, or set station-column if they are different stations";
    private String unit = "";
    private Stamps stamps;

    /** The values, in blocks, so that growing leaves no copies behind. Only the first block is ever short. */
    private final List<double[]> blocks = new ArrayList<>();

    private double[] last = new double[0];
    private int size;

    Series(int index, String name, Stamps stamps) {
        this.stamps = stamps;
        this.index = index;
        this.name = name;
    }

    public int index() {
        return index;
    }

    public String name() {
        return name;
    }

    void rename(String other) {
        name = other;
    }

    /** Returns another series of this station by its label, which counts only after {@link #absorb}. */
    public Series branch(String label) {
        return branches.computeIfAbsent(label, key -> new Series(index, name, new Stamps()));
    }

    /** Forgets a branch, and returns whether there was one. */
    public boolean prune(String label) {
        return branches.remove(label) != null;
    }

    /**
     * Takes in the branches that the user has chosen by their labels, or else all of them.
     *
     * @param choice how to choose one, which the user is told if they turn out to disagree
     */
    public void absorb(Predicate<String> isChosen, String choice) {
        boolean any = branches.keySet().stream().anyMatch(isChosen);
        branches.forEach((label, branch) -> {
            if (!any || isChosen.test(label)) {
                stateUnit(branch.unit, Row.of(branch.stamps.line(0), List.of()));
                for (int i = 0; i < branch.size; i++) {
                    add(branch.stamps.minute(i), branch.value(i), branch.stamps.line(i));
                }
            }
        });
        if (!any && branches.size() > 1) {
            remedy = "it has the series " + String.join(" and ", branches.keySet()) + ", so " + choice;
        }
        branches.clear();
    }

    public String unit() {
        return unit;
    }

    /** Notes the unit that a row states, if it states one. */
    public void stateUnit(String stated, Row row) {
        if (unit.isEmpty()) {
            unit = stated;
        } else if (!stated.isEmpty() && !stated.equals(unit)) {
            throw row.error("station " + Row.quoted(name) + " is in " + stated + " here but in " + unit
                    + " above; use one unit");
        }
    }

    /** Gives the unit that holds if no row has stated one. */
    public void assumeUnit(String usual) {
        unit = unit.isEmpty() ? usual : unit;
    }

    public boolean hasFractions() {
        return IntStream.range(0, size).mapToDouble(this::value).anyMatch(value -> Math.abs(value % 1) > 0);
    }

    /** Whether the values count the rows, or are a few whole numbers over and over, or one long one. */
    public boolean looksLikeCodes() {
        if (IntStream.range(1, size).allMatch(i -> value(i) == value(i - 1) + 1)) {
            return !hasFractions();
        }
        Set<Double> distinct = new HashSet<>();
        int present = 0;
        for (int i = 0; i < size; i++) {
            if (!Double.isNaN(value(i))) {
                present++;
                if (value(i) % 1 != 0 || (distinct.add(value(i)) && distinct.size() > MOST_CODES)) {
                    return false;
                }
            }
        }
        return distinct.size() == 1 ? Collections.max(distinct) >= 1000 : present > 3 * distinct.size();
    }

    public void add(int minute, double value, int line) {
        int at = size % BLOCK;
        if (at == 0) {
            last = new double[size == 0 ? 16 : BLOCK];
            blocks.add(last);
        } else if (at == last.length) {
            last = Arrays.copyOf(last, 2 * at);
            blocks.set(0, last);
        }
        last[at] = value;
        stamps = stamps.with(size++, minute, line);
    }

    private double value(int i) {
        return blocks.get(i / BLOCK)[i % BLOCK];
    }

    /** Sorts the flows and leaves one in each day. Series that end with the same times share the given list of them. */
    void reduceToDays(TimeStep step, Stamps shared) {
        if (!stamps.areOneADay(size)) {
            int[] order = withoutRepeats();
            Stamps old = stamps;
            int[] minutes = Arrays.stream(order).map(old::minute).toArray();
            double[] values = Arrays.stream(order).mapToDouble(this::value).toArray();
            step.checkSubDaily(name, minutes, i -> old.line(order[i]));
            blocks.clear();
            size = 0;
            stamps = shared;
            int end;
            for (int start = 0; start < order.length; start = end) {
                end = start + 1;
                while (end < order.length && old.day(order[end]) == old.day(order[start])) {
                    end++;
                }
                add(
                        minutes[start],
                        end == start + 1 ? values[start] : step.combine(values, start, end),
                        old.line(order[start]));
            }
        }
        TimeStep.checkLonger(name, stamps, size);
    }

    /** Adds the days with a row, counted from the given day. */
    void markDays(BitSet days, int first) {
        if (size > 0 && day(size - 1) - day(0) + 1 == size) {
            days.set(day(0) - first, day(0) - first + size);
            return;
        }
        for (int i = 0; i < size; i++) {
            days.set(day(i) - first);
        }
    }

    /** Returns the flows as a column of a table, given the row of each day, and lets go of them. */
    double[] takeColumn(int rows, IntUnaryOperator rowOfDay) {
        double[] column = new double[rows];
        if (size == rows) {
            for (int i = 0; i < size; i += BLOCK) {
                System.arraycopy(blocks.get(i / BLOCK), 0, column, i, Math.min(BLOCK, size - i));
            }
        } else {
            Arrays.fill(column, Double.NaN);
            for (int i = 0; i < size; i++) {
                column[rowOfDay.applyAsInt(day(i))] = value(i);
            }
        }
        blocks.clear();
        return column;
    }

    public int size() {
        return size;
    }

    int day(int i) {
        return stamps.day(i);
    }

    /** Returns the positions of the flows in order of time, with one for each time. */
    private int[] withoutRepeats() {
        long[] sorted = new long[size];
        Arrays.setAll(sorted, i -> (long) stamps.minute(i) << Integer.SIZE | i);
        Arrays.sort(sorted);
        int[] order = new int[size];
        int count = 0;
        for (long entry : sorted) {
            int i = (int) entry;
            int before = count == 0 ? i : order[count - 1];
            if (count == 0 || stamps.minute(i) != stamps.minute(before)) {
                order[count++] = i;
            } else if (Double.isNaN(value(before))) {
                order[count - 1] = i;
            } else if (!Double.isNaN(value(i)) && value(i) != value(before)) {
                throw Row.error(
                        stamps.line(i),
                        "the date " + LocalDate.ofEpochDay(day(i)) + " is repeated with different flows for station "
                                + Row.quoted(name) + " (" + value(i) + " here, " + value(before)
                                + (stamps.line(i) == 0 ? " before" : " on line " + stamps.line(before)) + "); "
                                + remedy);
            }
        }
        return Arrays.copyOf(order, count);
    }
}
