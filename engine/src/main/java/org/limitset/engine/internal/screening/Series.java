package org.limitset.engine.internal.screening;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.BitSet;
import org.limitset.api.Flows;
import org.limitset.engine.result.Screening;

/** One station's flow on every day of a calendar. A gap is NaN, and so is a negative flow, which has its own warning. */
final class Series {

    /**
     * The chance that one test accuses one sound record. A network of a thousand stations then has a false alarm of
     * some kind about every other time.
     */
    static final double FALSE_ALARM = 1e-4;

    private static final int QUANTILE_SAMPLE = 1000;

    final String station;
    final Calendar calendar;
    final double[] flows;

    /** By month: the number of flows, their sum and the largest. */
    final int[] counts;

    final double[] sums;
    final double[] maxima;
    final int size;

    /** The days that have a negative flow, which are no gaps. */
    final BitSet negative = new BitSet();

    /** With the highest hundredth of the flows capped, so that wrong values do not move it. */
    final double mean;

    private final double[] sorted;

    Series(Flows table, int column, Calendar calendar) {
        this.station = table.stations().get(column).name();
        this.calendar = calendar;
        this.flows = onEveryDay(table, column, calendar);
        this.counts = new int[calendar.months()];
        this.sums = new double[counts.length];
        this.maxima = new double[counts.length];
        for (int month = 0; month < counts.length; month++) {
            summarise(month);
        }
        this.size = Arrays.stream(counts).sum();
        this.sorted = sample(flows, 1 + size / QUANTILE_SAMPLE);
        double cap = size == 0 ? 0 : quantile(0.99);
        this.mean = Arrays.stream(sorted).map(flow -> Math.min(flow, cap)).sum() / sorted.length;
    }

    /** Returns a quantile of evenly spaced days, which is near enough and ten times as quick. */
    double quantile(double level) {
        return sorted[(int) (level * (sorted.length - 1))];
    }

    /** Returns a day's flow, or NaN outside the calendar. */
    double on(int day) {
        return day < 0 || day >= flows.length ? Double.NaN : flows[day];
    }

    /** Whether a day is the first to have the highest flow within so many days of it. */
    boolean crests(int day, int reach) {
        for (int apart = 1; apart <= reach; apart++) {
            if (on(day - apart) >= flows[day] || on(day + apart) > flows[day]) {
                return false;
            }
        }
        return true;
    }

    void blank(int from, int to) {
        Arrays.fill(flows, from, to + 1, Double.NaN);
        for (int month = 0; month < counts.length; month++) {
            if (calendar.start(month) <= to && calendar.start(month + 1) > from) {
                summarise(month);
            }
        }
    }

    /** Accuses some days, less any gap at their ends. */
    Screening.Suspect suspect(Screening.Kind kind, int from, int to, String evidence) {
        int first = from;
        int last = to;
        while (first < last && Double.isNaN(flows[first])) {
            first++;
        }
        while (first < last && Double.isNaN(flows[last])) {
            last--;
        }
        return new Screening.Suspect(kind, station, calendar.date(first), calendar.date(last), evidence);
    }

    static String rounded(double value, int digits) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }

    private void summarise(int month) {
        int count = 0;
        double sum = 0;
        double highest = 0;
        for (int day = calendar.start(month), end = calendar.start(month + 1); day < end; day++) {
            double flow = flows[day];
            if (flow >= 0) {
                count++;
                sum += flow;
                highest = flow > highest ? flow : highest;
            }
        }
        counts[month] = count;
        sums[month] = sum;
        maxima[month] = highest;
    }

    private double[] onEveryDay(Flows table, int column, Calendar calendar) {
        double[] flows = new double[calendar.days()];
        Arrays.fill(flows, Double.NaN);
        for (int row = 0, rows = table.rows(); row < rows; row++) {
            double flow = table.value(row, column);
            if (flow < 0) {
                negative.set(calendar.dayOf(row));
            }
            // Beyond this a code such as 1.8e308 would make sums infinite.
            flows[calendar.dayOf(row)] = flow < 0 ? Double.NaN : flow > 1e100 ? 1e100 : flow;
        }
        return flows;
    }

    private static double[] sample(double[] flows, int stride) {
        double[] sample = new double[QUANTILE_SAMPLE + 1];
        int size = 0;
        int wait = 0;
        for (double flow : flows) {
            if (flow >= 0 && wait-- == 0) {
                sample[size++] = flow;
                wait = stride - 1;
            }
        }
        Arrays.sort(sample, 0, size);
        return Arrays.copyOf(sample, size);
    }
}
