package org.limitset.engine.internal.events;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.engine.internal.Gaps;
import org.limitset.engine.internal.Stations;

/** The paper's way with gaps: only rows with a value at every station are used. This says what that costs. */
final class CompleteRows {
    /** A station is named when it alone costs this share of the rows that would otherwise be complete. */
    private static final double COSTLY_SHARE = 0.1;

    private static final int LARGEST_FLOODS = 5;

    /** High flows closer than so many rows are one flood. */
    private static final int APART = 7;

    private CompleteRows() {}

    static Flows of(Flows rows, Consumer<String> warnings) {
        int[] gaps = StudyRows.gaps(rows);
        Flows complete = StudyRows.where(rows, i -> gaps[i] == 0);
        if (complete.rows() == 0) {
            throw new InputException("no row has a value at every station; use 'events: {gaps: keep}', or leave out of "
                    + "data.stations those whose records do not overlap the rest. Fewest values: " + sparsest(rows));
        }
        int stations = rows.stations().size();
        long dropped = Arrays.stream(gaps)
                .filter(count -> count > 0 && count < stations)
                .count();
        if (dropped == 0) {
            return complete;
        }
        List<String> losses = new ArrayList<>();
        for (int j = 0; j < stations; j++) {
            double[] flows = rows.column(j);
            String name = rows.stations().get(j).name();
            long cost = IntStream.range(0, flows.length)
                    .filter(i -> gaps[i] == 1 && Double.isNaN(flows[i]))
                    .count();
            if (cost > COSTLY_SHARE * (cost + complete.rows())) {
                warnings.accept("station '" + name + "' has missing values that cost " + cost + " of "
                        + (cost + complete.rows())
                        + " otherwise complete rows; leaving it out of data.stations keeps them");
            }
            List<Integer> crests = crests(flows);
            long lost = crests.stream().filter(i -> gaps[i] > 0).count();
            if (lost > 0) {
                losses.add(name + " (" + lost + (gaps[crests.get(0)] > 0 ? ", its record among them)" : ")"));
            }
        }
        if (!losses.isEmpty() || dropped > 0.01 * rows.rows()) {
            warnings.accept(
                    dropped + " of " + rows.rows() + " rows are dropped, since some station has no value in them"
                            + (losses.isEmpty()
                                    ? ""
                                    : ". With them go some of the " + LARGEST_FLOODS + " largest floods of "
                                            + Stations.listed(losses) + ", so floods may come out too rare")
                            + "; 'events: {gaps: keep}' keeps them. Fewest values: " + sparsest(rows));
        }
        return complete;
    }

    /** Returns the rows of a station's largest floods, the largest first, and blanks them. */
    private static List<Integer> crests(double[] flows) {
        List<Integer> crests = new ArrayList<>();
        while (crests.size() < LARGEST_FLOODS) {
            int top = -1;
            for (int i = 0; i < flows.length; i++) {
                top = !Double.isNaN(flows[i]) && (top < 0 || flows[i] > flows[top]) ? i : top;
            }
            if (top < 0) {
                break;
            }
            crests.add(top);
            Arrays.fill(flows, Math.max(0, top - APART), Math.min(flows.length, top + APART + 1), Double.NaN);
        }
        return crests;
    }

    private static String sparsest(Flows rows) {
        return IntStream.range(0, rows.stations().size())
                .mapToObj(j -> Map.entry(
                        rows.stations().get(j).name(),
                        Gaps.present(rows.column(j)).cardinality()))
                .sorted(Map.Entry.comparingByValue())
                .limit(5)
                .map(entry -> "'" + entry.getKey() + "' (" + entry.getValue() + ")")
                .collect(Collectors.joining(", "));
    }
}
