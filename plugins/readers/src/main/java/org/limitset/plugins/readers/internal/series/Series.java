package org.limitset.plugins.readers.internal.series;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.limitset.plugins.readers.internal.text.DateParts;
import org.limitset.plugins.readers.internal.text.Row;

/** One station's flows as a file gives them: in any order, and perhaps several in a day. */
public final class Series {
    private static final int MOST_CODES = 4;
    private static final int FEWEST_YEARS = 5;

    private final int index;
    private String name;
    private String remedy = "keep one, or set station-column if they are different stations";
    private String unit = "";
    private int[] minutes = new int[16];
    private int[] lines = new int[16];
    private double[] values = new double[16];
    private int size;
    private boolean oneADayInOrder = true;

    Series(int index, String name) {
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

    /** Starts another series of this station, which counts only if it is later given to {@link #absorb}. */
    public Series branch() {
        return new Series(index, name);
    }

    /**
     * Takes in the branches that the user has chosen by their labels, or else all of them.
     *
     * @param choice how to choose one, which the user is told if they turn out to disagree
     */
    public void absorb(Map<String, Series> branches, Predicate<String> isChosen, String choice) {
        boolean any = branches.keySet().stream().anyMatch(isChosen);
        branches.forEach((label, branch) -> {
            if (!any || isChosen.test(label)) {
                stateUnit(branch.unit, Row.of(branch.lines[0], List.of()));
                for (int i = 0; i < branch.size; i++) {
                    add(branch.minutes[i], branch.values[i], branch.lines[i]);
                }
            }
        });
        if (!any && branches.size() > 1) {
            remedy = "it has the series " + String.join(" and ", branches.keySet()) + ", so " + choice;
        }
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
        return Arrays.stream(values, 0, size).anyMatch(value -> Math.abs(value % 1) > 0);
    }

    /** Whether the values count the rows, or are a few whole numbers over and over, or one long one. */
    public boolean looksLikeCodes() {
        if (IntStream.range(1, size).allMatch(i -> values[i] == values[i - 1] + 1)) {
            return !hasFractions();
        }
        Set<Double> distinct = new HashSet<>();
        int present = 0;
        for (int i = 0; i < size; i++) {
            if (!Double.isNaN(values[i])) {
                present++;
                if (values[i] % 1 != 0 || (distinct.add(values[i]) && distinct.size() > MOST_CODES)) {
                    return false;
                }
            }
        }
        return distinct.size() == 1 ? Collections.max(distinct) >= 1000 : present > 3 * distinct.size();
    }

    public void add(int minute, double value, int line) {
        if (size == values.length) {
            int room = size + size / 2;
            minutes = Arrays.copyOf(minutes, room);
            lines = Arrays.copyOf(lines, room);
            values = Arrays.copyOf(values, room);
        }
        oneADayInOrder &= size == 0 || minute - minutes[size - 1] >= DateParts.MINUTES_PER_DAY;
        minutes[size] = minute;
        lines[size] = line;
        values[size++] = value;
    }

    /** Sorts the flows and leaves one in each day. */
    void reduceToDays(TimeStep step) {
        if (!oneADayInOrder) {
            sort();
            dropRepeats();
            step.checkSubDaily(name, minutes, lines, size);
            combineDays(step);
        }
        TimeStep.checkLonger(name, minutes, lines, size);
    }

    /** Whether series that are sorted have several flows, and never three in a year. */
    static boolean areAnnual(Collection<Series> all) {
        return all.stream().anyMatch(series -> series.size >= FEWEST_YEARS)
                && all.stream()
                        .allMatch(series -> IntStream.range(2, series.size)
                                .allMatch(i -> series.day(i) - series.day(i - 2) >= PeakList.YEAR));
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

    /** Returns the flows as a column of a table, given the row of each day. */
    public double[] column(int rows, IntUnaryOperator rowOfDay) {
        double[] column = Arrays.copyOf(values, rows);
        if (size < rows) {
            Arrays.fill(column, Double.NaN);
            for (int i = 0; i < size; i++) {
                column[rowOfDay.applyAsInt(day(i))] = values[i];
            }
        }
        return column;
    }

    private void combineDays(TimeStep step) {
        int days = 0;
        int end;
        for (int start = 0; start < size; start = end) {
            end = start + 1;
            while (end < size && day(end) == day(start)) {
                end++;
            }
            values[days] = end == start + 1 ? values[start] : step.combine(values, start, end);
            minutes[days++] = minutes[start];
        }
        size = days;
    }

    public int size() {
        return size;
    }

    int day(int i) {
        return Math.floorDiv(minutes[i], DateParts.MINUTES_PER_DAY);
    }

    private void sort() {
        long[] order = new long[size];
        Arrays.setAll(order, i -> (long) minutes[i] << Integer.SIZE | i);
        Arrays.sort(order);
        int[] oldLines = lines.clone();
        double[] oldValues = values.clone();
        for (int i = 0; i < size; i++) {
            minutes[i] = (int) (order[i] >> Integer.SIZE);
            lines[i] = oldLines[(int) order[i]];
            values[i] = oldValues[(int) order[i]];
        }
    }

    private void dropRepeats() {
        int last = -1;
        for (int i = 0; i < size; i++) {
            boolean repeat = last >= 0 && minutes[i] == minutes[last];
            if (!repeat || Double.isNaN(values[last])) {
                last += repeat ? 0 : 1;
                minutes[last] = minutes[i];
                lines[last] = lines[i];
                values[last] = values[i];
            } else if (!Double.isNaN(values[i]) && values[i] != values[last]) {
                throw Row.error(
                        lines[i],
                        "the date " + LocalDate.ofEpochDay(day(i))
                                + " is repeated with different flows for station " + Row.quoted(name) + " (" + values[i]
                                + " here, " + values[last] + " on line " + lines[last]
                                + "); " + remedy);
            }
        }
        size = last + 1;
    }
}
